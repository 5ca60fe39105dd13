package org.plectic.io.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plectic.api.InvalidInputException;
import org.plectic.api.PlecticException;
import org.plectic.api.matrix.Matrix;

/** A value as MATLAB and Octave know it. Their files and scripts are read into these, then by {@link Workspace}. */
public interface Value {
    /** A matrix, which is built only if a command asks for it. */
    @FunctionalInterface
    interface Numeric extends Value {
        /** Builds the matrix, or says why there is none. */
        Matrix matrix();
    }

    /** A string, or the rows of a character matrix. */
    record Text(List<String> rows) implements Value {
        /** From characters stored column by column. Of several rows, each loses the blanks that pad it. */
        public static Text byColumns(CharSequence characters, int rows) {
            if (rows <= 1 || characters.length() == 0) {
                return new Text(List.of(characters.toString()));
            }
            var texts = new ArrayList<String>();
            for (int i = 0; i < Math.min(rows, characters.length()); i++) {
                var row = new StringBuilder();
                for (int k = i; k < characters.length(); k += rows) {
                    row.append(characters.charAt(k));
                }
                texts.add(row.toString().replace('\0', ' ').stripTrailing());
            }
            return new Text(texts);
        }
    }

    /** A cell array, or the elements of an array of structs, column by column. */
    record Cell(List<Value> items) implements Value {}

    /** A struct, whose class name is empty, or an object. */
    record Struct(String className, Map<String, Value> fields) implements Value {}

    /** What could not be read. That is an error only for a command that needs it. */
    record Unreadable(PlecticException cause) implements Numeric {
        /** With the reason in words. */
        public Unreadable(String reason) {
            this(new InvalidInputException(reason));
        }

        @Override
        public Matrix matrix() {
            throw cause;
        }
    }
}
