package org.plectic.registry;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plectic.api.InvalidInputException;
import org.plectic.api.Request;

/**
 * Standing choices of solvers, under every request. What a request says itself comes first.
 *
 * @param options by name, as {@code --set} takes them
 */
record Preferences(List<String> preferred, List<String> excluded, Map<String, String> options) {
    static final Preferences NONE = new Preferences(List.of(), List.of(), Map.of());

    private static final String OPTION_PREFIX = "set.";

    /** Reads the keys {@code use}, {@code without} and {@code set.NAME} of a configuration. */
    static Preferences of(Map<String, ?> configuration) {
        var options = new TreeMap<String, String>();
        for (Map.Entry<String, ?> property : configuration.entrySet()) {
            if (property.getKey().startsWith(OPTION_PREFIX)) {
                options.put(
                        property.getKey().substring(OPTION_PREFIX.length()),
                        String.valueOf(property.getValue()).strip());
            }
        }
        return new Preferences(names(configuration.get("use")), names(configuration.get("without")), options);
    }

    /** A standing option that no solver takes is only a warning, since its plugin may be away. */
    Request under(Request request, Catalog catalog, List<String> warnings) {
        Request merged = request;
        for (String id : preferred) {
            merged = merged.using(id);
        }
        for (String name : excluded) {
            if (!isAskedFor(name, request, catalog)) {
                merged = merged.without(name);
            }
        }
        for (Map.Entry<String, String> option : options.entrySet()) {
            try {
                if (!isSetBy(request, option.getKey())) {
                    Requests.requireKnown(option.getKey(), option.getValue(), catalog);
                    merged = merged.withOption(option.getKey(), option.getValue());
                }
            } catch (InvalidInputException refused) {
                warnings.add("A standing preference has no effect: " + refused.getMessage());
            }
        }
        return merged;
    }

    private static boolean isSetBy(Request request, String option) {
        return request.options().keySet().stream().anyMatch(name -> option.equals(name) || option.endsWith("." + name));
    }

    private static boolean isAskedFor(String name, Request request, Catalog catalog) {
        return (request.method().isPresent() || !request.preferred().isEmpty())
                && catalog.answering().stream()
                        .filter(entry -> entry.goesBy(name))
                        .anyMatch(entry -> request.preferred().contains(entry.id())
                                || request.method().filter(entry::isMethod).isPresent());
    }

    /** From an array, a collection, or one text with commas or blanks between the names. */
    private static List<String> names(@Nullable Object value) {
        if (value == null) {
            return List.of();
        }
        Stream<?> items = value instanceof Object[] array
                ? Arrays.stream(array)
                : value instanceof Collection<?> collection ? collection.stream() : Stream.of(value);
        return items.flatMap(item -> Arrays.stream(item.toString().split("[,\\s]+", -1)))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
