package org.plectic.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plectic.api.Trace;
import org.plectic.api.ValueType;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;

/** A command's ending as one line of JSON. */
final class JsonText {
    /** About 400 MB of text. */
    private static final double MOST_ENTRIES = 2e7;

    private static final Set<String> SCALARS = Set.of("dt", "nu");

    private JsonText() {}

    static String of(Ending ending, boolean withExit) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        if (ending.error().isPresent()) {
            object.put(
                    "error",
                    ordered(
                            "code",
                            ending.error().get().code(),
                            "message",
                            ending.error().get().getMessage()));
        } else {
            var warnings = new ArrayList<>(ending.warnings());
            object.putAll(ending.report().values());
            if (ending.style().savedTo().isEmpty()) {
                addVariables(ending.report().variables(), object, warnings);
            }
            object.put("trace", ending.trace());
            object.put("warnings", warnings);
            object.put("seconds", ending.seconds());
        }
        if (withExit) {
            object.put("exit", ending.exitStatus());
        }
        var text = new StringWriter();
        try {
            write(new JsonWriter(text), object);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void addVariables(Variables variables, Map<String, @Nullable Object> object, List<String> warnings) {
        variables.matrices().forEach((name, matrix) -> {
            if ((double) matrix.rows() * matrix.columns() > MOST_ENTRIES) {
                warnings.add(name + " is " + matrix.shape() + ", too large to print; -o FILE writes it.");
            } else {
                object.put(name, SCALARS.contains(name) ? (Object) matrix.get(0, 0) : matrix);
            }
        });
        object.putAll(variables.texts());
    }

    private static void write(JsonWriter out, @Nullable Object value) throws IOException {
        if (value == null) {
            out.nullValue();
        } else if (value instanceof Boolean truth) {
            out.value(truth);
        } else if (value instanceof Double number) {
            writeNumber(out, number);
        } else if (value instanceof Number whole) {
            out.value(whole);
        } else if (value instanceof double[] numbers) {
            out.beginArray();
            for (double number : numbers) {
                writeNumber(out, number);
            }
            out.endArray();
        } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
            out.beginArray();
            for (Object item : items) {
                write(out, item);
            }
            out.endArray();
        } else if (value instanceof Map<?, ?> members) {
            out.beginObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                write(out.name(member.getKey().toString()), member.getValue());
            }
            out.endObject();
        } else if (value instanceof String text) {
            out.value(text);
        } else {
            write(out, simplified(value));
        }
    }

    /** The same value in terms that are closer to JSON's own. */
    private static @Nullable Object simplified(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        } else if (value instanceof int[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        } else if (value instanceof Complex z) {
            return new double[] {z.re(), z.im()};
        } else if (value instanceof Matrix matrix) {
            return matrix.isComplex()
                    ? ordered("re", matrix.realPart(), "im", matrix.imaginaryPart())
                    : Arrays.asList(matrix.toRows());
        } else if (value instanceof Trace node) {
            return members(node);
        } else if (value instanceof Trace.PassedOver other) {
            return ordered(
                    "solver",
                    other.solver(),
                    "outcome",
                    other.outcome(),
                    "reason",
                    other.reason(),
                    "seconds",
                    other.seconds());
        }
        return ValueType.spell(value);
    }

    private static Map<String, @Nullable Object> members(Trace node) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        members.put("solver", node.solver().id());
        members.put("bundle", node.solver().bundle());
        members.put("version", node.solver().version());
        members.put("problem", node.problem());
        members.put("seconds", node.seconds());
        members.put("residual", node.residual());
        members.put("children", node.children());
        members.put("passedOver", node.passedOver());
        return members;
    }

    private static Map<String, @Nullable Object> ordered(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int k = 0; k < namesAndValues.length; k += 2) {
            members.put(String.valueOf(namesAndValues[k]), namesAndValues[k + 1]);
        }
        return members;
    }

    private static void writeNumber(JsonWriter out, double number) throws IOException {
        if (Double.isFinite(number)) {
            out.value(number);
        } else if (Double.isNaN(number)) {
            out.nullValue();
        } else {
            out.value(Double.toString(number));
        }
    }
}
