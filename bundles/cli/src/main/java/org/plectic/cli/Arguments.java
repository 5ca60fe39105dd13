package org.plectic.cli;

import java.util.List;
import java.util.Map;
import org.plectic.api.command.Parameter;

/**
 * The words that the user gave for each parameter.
 *
 * @param words by the parameter's name
 */
record Arguments(Map<String, List<String>> words) {
    static final Arguments NONE = new Arguments(Map.of());

    <T> List<T> all(Parameter<T> parameter) {
        return words.getOrDefault(parameter.name(), List.of()).stream()
                .map(word -> parameter.type().parse(parameter.name(), word))
                .toList();
    }

    boolean has(Parameter<?> parameter) {
        return words.containsKey(parameter.name());
    }
}
