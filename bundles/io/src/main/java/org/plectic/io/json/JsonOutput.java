package org.plectic.io.json;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.SparseEntries;
import org.plectic.io.text.Numerals;

/** Writes JSON with one row of a matrix on each line. */
final class JsonOutput {
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private final JsonWriter out;

    private JsonOutput(JsonWriter out) {
        this.out = out;
    }

    static void write(Variables variables, OutputStream stream) throws IOException {
        var text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        var out = new JsonWriter(text);
        out.setFormattingStyle(FormattingStyle.PRETTY);
        out.beginObject().name(JsonFormat.VERSION_KEY).value(JsonFormat.VERSION);
        new JsonOutput(out).members(variables);
        out.endObject();
        text.append('\n').flush();
    }

    private void members(Variables variables) throws IOException {
        for (Map.Entry<String, Matrix> matrix : variables.matrices().entrySet()) {
            out.name(matrix.getKey());
            matrix(matrix.getValue());
        }
        for (Map.Entry<String, List<String>> texts : variables.texts().entrySet()) {
            out.name(texts.getKey()).beginArray().setFormattingStyle(ONE_LINE);
            for (String text : texts.getValue()) {
                out.value(text);
            }
            out.endArray().setFormattingStyle(FormattingStyle.PRETTY);
        }
        for (Map.Entry<String, Variables> group : variables.groups().entrySet()) {
            out.name(group.getKey()).beginObject();
            members(group.getValue());
            out.endObject();
        }
    }

    private void matrix(Matrix matrix) throws IOException {
        if (matrix.isSparse() || matrix.isEmpty()) {
            out.beginObject().name("shape");
            row(matrix.rows(), matrix.columns());
            if (!matrix.isEmpty()) {
                entries(SparseEntries.of(matrix), matrix.isComplex());
            }
            out.endObject();
        } else if (matrix.isComplex()) {
            out.beginObject().name("re");
            rows(matrix.realPart());
            out.name("im");
            rows(matrix.imaginaryPart());
            out.endObject();
        } else if (matrix.rows() == 1 && matrix.columns() == 1 && matrix.isFinite()) {
            number(matrix.get(0, 0));
        } else {
            rows(matrix);
        }
    }

    private void entries(SparseEntries entries, boolean complex) throws IOException {
        list("i", entries.count(), entries::row);
        list("j", entries.count(), entries::column);
        list("re", entries.count(), entries::re);
        if (complex) {
            list("im", entries.count(), entries::im);
        }
    }

    private void list(String key, int length, IntToDoubleFunction entry) throws IOException {
        out.name(key);
        row(IntStream.range(0, length).mapToDouble(entry).toArray());
    }

    private void rows(Matrix matrix) throws IOException {
        out.beginArray();
        for (double[] row : matrix.toRows()) {
            row(row);
        }
        out.endArray();
    }

    private void row(double... entries) throws IOException {
        out.beginArray().setFormattingStyle(ONE_LINE);
        for (double entry : entries) {
            number(entry);
        }
        out.endArray().setFormattingStyle(FormattingStyle.PRETTY);
    }

    private void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            out.jsonValue(Numerals.format(value));
        } else {
            out.value(Double.toString(value));
        }
    }
}
