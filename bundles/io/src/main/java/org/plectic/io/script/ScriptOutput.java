package org.plectic.io.script;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plectic.api.InvalidInputException;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.Identifiers;
import org.plectic.io.core.SparseEntries;
import org.plectic.io.text.Numerals;

/** Writes assignments that MATLAB, Octave and Plectic read alike. A user's text never leaves its quotes. */
final class ScriptOutput {
    private static final Pattern RESERVED = Pattern.compile(
            "break|case|catch|classdef|continue|do|else|elseif|end(if|for|while|switch|function|parfor)?|for|function|global|if|otherwise"
                    + "|parfor|persistent|return|spmd|switch|try|until|while|unwind_protect"
                    + "|zeros|sparse|complex|char|cell|struct|Inf|NaN|eval|evalc|evalin|assignin|feval");
    private static final Pattern PIECE = Pattern.compile("\\p{Cntrl}|\\P{Cntrl}++");
    private static final int NUMBERS_PER_LINE = 10;

    private final Writer out;

    private ScriptOutput(Writer out) {
        this.out = out;
    }

    static void write(Variables variables, OutputStream stream) throws IOException {
        var out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("% Written by Plectic.\n");
        new ScriptOutput(out).assignments("", variables);
        out.flush();
    }

    private void assignments(String prefix, Variables variables) throws IOException {
        for (Map.Entry<String, Matrix> matrix : variables.matrices().entrySet()) {
            out.write(name(prefix, matrix.getKey()) + " = ");
            matrix(matrix.getValue());
            out.write(";\n");
        }
        for (Map.Entry<String, List<String>> texts : variables.texts().entrySet()) {
            out.write(name(prefix, texts.getKey()) + " = "
                    + texts.getValue().stream()
                            .map(ScriptOutput::quoted)
                            .collect(Collectors.joining("; ", "{", "};\n")));
        }
        for (Map.Entry<String, Variables> group : variables.groups().entrySet()) {
            out.write(name(prefix, group.getKey()) + " = struct();\n");
            assignments(prefix + group.getKey() + ".", group.getValue());
        }
    }

    private static String name(String prefix, String name) {
        if (RESERVED.matcher(Identifiers.require(name)).matches()) {
            throw new InvalidInputException(
                    name + " has a meaning of its own in a script; rename it with --map NEW=" + name);
        }
        return prefix + name;
    }

    private static String quoted(String text) {
        List<String> pieces = PIECE.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(piece -> piece.matches("\\p{Cntrl}")
                        ? "char(" + (int) piece.charAt(0) + ")"
                        : "'" + piece.replace("'", "''") + "'")
                .toList();
        return pieces.size() > 1 ? "[" + String.join(", ", pieces) + "]" : pieces.isEmpty() ? "''" : pieces.get(0);
    }

    private void matrix(Matrix matrix) throws IOException {
        if (matrix.isEmpty()) {
            out.write("zeros(" + matrix.rows() + ", " + matrix.columns() + ")");
        } else if (matrix.isSparse()) {
            var entries = SparseEntries.of(matrix);
            out.write("sparse(");
            list(entries.count(), k -> entries.row(k) + 1, ", ...\n    ");
            list(
                    entries.count(),
                    k -> entries.column(k) + 1,
                    matrix.isComplex() ? ", ...\n    complex(" : ", ...\n    ");
            list(entries.count(), entries::re, ", ");
            if (matrix.isComplex()) {
                list(entries.count(), entries::im, "), ");
            }
            out.write(matrix.rows() + ", " + matrix.columns() + ")");
        } else if (matrix.isComplex()) {
            out.write("complex(");
            matrix(matrix.realPart());
            out.write(", ");
            matrix(Matrix.of(matrix.imaginaryPart().dense()));
            out.write(")");
        } else if (matrix.rows() == 1 && matrix.columns() == 1) {
            out.write(Numerals.format(matrix.get(0, 0)));
        } else {
            out.write("[\n");
            for (double[] row : matrix.toRows()) {
                out.write(
                        Arrays.stream(row).mapToObj(Numerals::format).collect(Collectors.joining(", ", "    ", "\n")));
            }
            out.write("]");
        }
    }

    private void list(int length, IntToDoubleFunction entry, String after) throws IOException {
        out.write("[");
        for (int k = 0; k < length; k++) {
            out.write((k == 0 ? "" : k % NUMBERS_PER_LINE == 0 ? ", ...\n    " : ", ")
                    + Numerals.format(entry.applyAsDouble(k)));
        }
        out.write("]" + after);
    }
}
