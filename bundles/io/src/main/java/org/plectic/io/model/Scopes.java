package org.plectic.io.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plectic.api.InvalidInputException;
import org.plectic.api.io.Selection;
import org.plectic.api.io.Variables;
import org.plectic.api.model.StateSpace;

/** Finds the place in a file where the matrices are: among its loose variables, or in one of its groups. */
public final class Scopes {
    private static final String LOOSE = ".";
    private static final int NAMES_SHOWN = 8;

    private final Map<String, Variables> scopes = new LinkedHashMap<>();
    private final Selection selection;

    /** Takes all that a file holds, and the user's word on it. */
    public Scopes(Variables file, Selection selection) {
        this.selection = selection;
        collect(LOOSE, file);
        selection.variable().ifPresent(this::keepOnly);
    }

    /** The one model that is there. */
    public StateSpace model() {
        return Models.of(renamed(choose(List.of(Models::isComplete, Models::isBegun, Scopes::hasMatrices))));
    }

    /** The variables for a command that names its own matrices. */
    public Variables matrices() {
        return renamed(choose(List.of(Models::isBegun, Scopes::hasLetteredMatrix, Scopes::hasMatrices)));
    }

    /** Some names, for a message. */
    static String list(Collection<String> names) {
        String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return names.size() > NAMES_SHOWN ? shown + " and " + (names.size() - NAMES_SHOWN) + " more" : shown;
    }

    private void collect(String path, Variables scope) {
        scopes.put(path, SystemMatrix.unpacked(scope));
        scope.groups().forEach((name, group) -> collect(path.equals(LOOSE) ? name : path + "." + name, group));
    }

    private void keepOnly(String wanted) {
        String path = scopes.containsKey(wanted)
                ? wanted
                : scopes.keySet().stream()
                        .filter(wanted::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> absent(wanted));
        scopes.keySet().removeIf(other -> !other.equals(path) && !other.startsWith(path + "."));
    }

    private InvalidInputException absent(String wanted) {
        // An object that cannot be read has a better reason than that it is missing.
        scopes.values().iterator().next().find(wanted).ifPresent(matrix -> {
            throw new InvalidInputException(
                    wanted + " is a matrix, and --variable takes a struct or an object; see --map");
        });
        List<String> groups = scopes.keySet().stream().skip(1).toList();
        return new InvalidInputException("there is no struct or object " + wanted + " in it"
                + (groups.isEmpty() ? "" : ", only " + list(groups)));
    }

    /** The scope that passes the first of these tests that any passes. */
    private Variables choose(List<Predicate<Variables>> tests) {
        Variables outermost = scopes.values().iterator().next();
        for (Predicate<Variables> test : tests) {
            var fitting = new LinkedHashMap<>(scopes);
            fitting.values().removeIf(scope -> !hasMappedNames(scope) || !test.test(renamed(scope)));
            boolean outermostFits = fitting.containsValue(outermost);
            if (outermostFits && (selection.variable().isPresent() || !Models.isBegun(renamed(outermost)))) {
                return outermost;
            } else if (!fitting.isEmpty()) {
                return only(fitting);
            }
        }
        return outermost;
    }

    /** Loose matrices yield to an object that was made of them, which also knows its time base. */
    private Variables only(Map<String, Variables> fitting) {
        Variables loose = fitting.get(LOOSE);
        if (loose != null && fitting.size() > 1) {
            fitting.remove(LOOSE);
            if (fitting.values().stream().noneMatch(group -> Models.isMadeOf(renamed(group), renamed(loose)))) {
                fitting.put(LOOSE, loose);
            }
        }
        if (fitting.size() > 1) {
            List<String> names = fitting.keySet().stream()
                    .map(path -> path.equals(LOOSE) ? ". (the loose variables)" : path)
                    .toList();
            throw new InvalidInputException("it holds " + names.size() + " sets of matrices: " + list(names)
                    + "; choose one, as in --variable " + names.get(0));
        }
        return fitting.values().iterator().next();
    }

    private boolean hasMappedNames(Variables scope) {
        return selection.names().values().stream()
                .allMatch(name -> name.isEmpty() || scope.spelling(name).isPresent());
    }

    private Variables renamed(Variables scope) {
        if (selection.names().isEmpty()) {
            return scope;
        }
        Variables.Builder renamed = scope.toBuilder();
        selection.names().forEach((role, name) -> {
            Stream.concat(scope.matrixNames().stream(), scope.texts().keySet().stream())
                    .filter(other -> Models.sameRole(role, other))
                    .forEach(renamed::remove);
            if (!name.isEmpty()) {
                renamed.remove(scope.spelling(name)
                        .orElseThrow(() -> new InvalidInputException("--map names " + name
                                + ", which is none of its matrices: " + list(scope.matrixNames()))));
            }
        });
        selection.names().forEach((role, name) -> {
            if (!name.isEmpty()) {
                renamed.deferred(role, () -> scope.get(name));
            }
        });
        return renamed.build();
    }

    private static boolean hasMatrices(Variables scope) {
        return !scope.matrixNames().isEmpty();
    }

    private static boolean hasLetteredMatrix(Variables scope) {
        return scope.matrixNames().stream()
                .anyMatch(name -> name.length() == 1 && Character.isUpperCase(name.charAt(0)));
    }
}
