package org.plectic.io.core;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plectic.api.InvalidInputException;
import org.plectic.api.PlecticException;
import org.plectic.api.matrix.Matrix;

/** Takes the ss and tf objects of MATLAB and Octave apart, into structs with Plectic's names. */
final class ControlObjects {
    private static final Set<String> CLASSES = Set.of("ss", "sparss", "tf", "zpk");
    private static final List<String> PARENTS = List.of("data_", "lti", "dynamicsys");
    private static final List<String> DELAYS =
            List.of("delay", "inputdelay", "outputdelay", "iodelay", "iodelaymatrix");
    private static final Map<String, List<String>> NAMES = Map.of(
            "inputNames", List.of("inputname_", "inputname", "inname"),
            "outputNames", List.of("outputname_", "outputname", "outname"),
            "stateNames", List.of("statename", "stname"));

    /** Those of the object and of the objects that it is built on, in lower case. */
    private final Map<String, Value> properties = new HashMap<>();

    private ControlObjects() {}

    /** The fields of a struct; of a model object, its matrices, sampling period and names. */
    static Map<String, Value> fields(Value.Struct struct) {
        if (!CLASSES.contains(struct.className())) {
            return struct.fields();
        }
        try {
            var object = new ControlObjects();
            object.collect(struct, 0);
            return object.model(struct.className());
        } catch (PlecticException refusal) {
            return new Value.Unreadable(refusal).asModel().fields();
        }
    }

    private void collect(Value.Struct object, int depth) {
        object.fields().forEach((name, value) -> {
            String key = name.toLowerCase(Locale.ROOT);
            if (!PARENTS.contains(key)) {
                properties.put(key, value);
            } else if (value.unwrapped() instanceof Value.Struct parent) {
                collect(parent, Limits.deeper(depth));
            } else {
                throw new InvalidInputException("the object is no single model; save one model of an array alone");
            }
        });
    }

    private Map<String, Value> model(String className) {
        if (DELAYS.stream().map(properties::get).anyMatch(delay -> delay != null && !isZero(delay))) {
            throw new InvalidInputException("the model has time delays; replace them with pade or absorbDelay first");
        }
        var model = new LinkedHashMap<String, Value>();
        for (String name : className.endsWith("ss") ? List.of("A", "B", "C", "D", "E") : List.of("num", "den")) {
            model.put(name, matrix(name.toLowerCase(Locale.ROOT), className));
        }
        double period = matrix(properties.containsKey("tsam") ? "tsam" : "ts", className)
                .matrix()
                .get(0, 0);
        // Octave marks a static gain, which fits either time, with -2.
        if (period != 0 && period != -2) {
            model.put("dt", (Value.Numeric) () -> Matrix.row(period));
        }
        new TreeMap<>(NAMES)
                .forEach((name, keys) -> keys.stream()
                        .map(properties::get)
                        .filter(ControlObjects::hasText)
                        .forEach(names -> model.put(name, names)));
        return model;
    }

    private Value.Numeric matrix(String key, String className) {
        Value value = properties.getOrDefault(key, new Value.Cell(List.of())).unwrapped();
        if (value instanceof Value.Struct polynomial) {
            value = polynomial.fields().getOrDefault("poly", value);
        }
        if (value instanceof Value.Numeric numeric) {
            return numeric;
        }
        throw new InvalidInputException(
                "this " + className + " object is not read; save the matrices that dssdata gives for it");
    }

    private static boolean hasText(@Nullable Value value) {
        return value instanceof Value.Cell cell
                && cell.items().stream()
                        .anyMatch(item -> item instanceof Value.Text text
                                && !text.joined().isEmpty());
    }

    private static boolean isZero(Value delay) {
        return delay.unwrapped() instanceof Value.Struct kinds
                ? kinds.fields().values().stream().allMatch(ControlObjects::isZero)
                : delay.unwrapped() instanceof Value.Numeric numeric
                        && numeric.matrix().isZero();
    }
}
