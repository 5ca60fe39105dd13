package org.plectic.commands.eig;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plectic.api.InvalidInputException;
import org.plectic.api.ValueType;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Parameter;
import org.plectic.api.io.Variables;

/** The installed structures of one command, and the choice among them. */
final class Structures<S extends Structure> {
    static final Parameter<String> FILE = Parameter.operand("FILE", "The file that holds the matrices.");
    static final Parameter<String> KIND = Parameter.option(
            "--structure", "KIND", ValueType.text(), "The structure, where the file's variables do not decide it.");

    private final List<S> all;

    Structures(List<S> installed) {
        all = installed.stream().sorted(Comparator.comparing(Structure::name)).toList();
    }

    /** The services of the structure that the user named, or else of the one that the variables fit best. */
    List<S> choose(Optional<String> kind, Variables variables) {
        String name = kind.orElseGet(() -> evidentIn(variables));
        return all.stream().filter(structure -> structure.name().equals(name)).toList();
    }

    /** The value of --structure, which is checked before any file is read. */
    Optional<String> named(Invocation call) {
        Optional<String> kind = call.find(KIND).map(name -> name.toLowerCase(Locale.ROOT));
        if (kind.isPresent() && all.stream().map(Structure::name).noneMatch(kind.get()::equals)) {
            throw new InvalidInputException("--structure must be " + listed(all) + ", not " + kind.get() + ".");
        }
        return kind;
    }

    String help() {
        var lines = new LinkedHashMap<String, String>();
        for (S structure : all) {
            lines.putIfAbsent(
                    structure.name(),
                    String.format(Locale.ROOT, "  %-18s%s", structure.name(), structure.description()));
        }
        return "Structures:\n" + String.join("\n", lines.values());
    }

    /** S and H are a pencil, although H alone would be a matrix. */
    private String evidentIn(Variables variables) {
        List<S> present = all.stream()
                .filter(structure -> structure.matrices().stream()
                        .allMatch(name -> variables.find(name).isPresent()))
                .toList();
        List<S> widest = present.stream()
                .filter(structure -> present.stream().noneMatch(other -> includes(other, structure)))
                .toList();
        if (widest.isEmpty()) {
            throw new InvalidInputException("There are no matrices for " + listed(all) + ".");
        }
        if (widest.stream().map(Structure::name).distinct().count() > 1) {
            throw new InvalidInputException("The variables fit " + listed(widest) + "; choose with --structure.");
        }
        return widest.get(0).name();
    }

    private static boolean includes(Structure larger, Structure smaller) {
        return larger.matrices().size() > smaller.matrices().size()
                && larger.matrices().containsAll(smaller.matrices());
    }

    private static String listed(List<? extends Structure> structures) {
        return structures.stream()
                .map(structure -> structure.name() + " (" + String.join(", ", structure.matrices()) + ")")
                .distinct()
                .collect(Collectors.joining(" or "));
    }
}
