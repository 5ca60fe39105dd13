package org.plectic.io.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.Limits;
import org.plectic.io.core.Matrices;
import org.plectic.io.core.NumberArray;
import org.plectic.io.core.SparseEntries;
import org.plectic.io.core.Value;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Hands a file to the MAT library one variable at a time, so that one which it cannot decode spoils no other. */
final class Mat5Input {
    private int count;

    private Mat5Input() {}

    static Map<String, Value> read(ByteBuffer file) throws IOException {
        var input = new Mat5Input();
        var values = new LinkedHashMap<String, Value>();
        file.position(Mat5Format.HEADER_BYTES);
        while (file.hasRemaining()) {
            var element = Mat5Element.next(file);
            Value value = element.decode().map(input::value).orElseGet(element::failure);
            values.put(element.name(), value);
        }
        return values;
    }

    private Value value(Array array) {
        Limits.values(++count);
        if (array instanceof Opaque opaque) {
            return new Value.Unreadable("it is an object of the class " + opaque.getClassName());
        } else if (array instanceof Sparse sparse) {
            return (Value.Numeric) () -> sparse(sparse);
        } else if (array instanceof us.hebi.matlab.mat.types.Matrix dense) {
            return (Value.Numeric) () -> dense(dense);
        } else if (array instanceof Char text && text.getNumDimensions() == 2) {
            return Value.Text.byColumns(text.asCharSequence(), text.getNumRows());
        } else if (array instanceof Cell cell) {
            return new Value.Cell(IntStream.range(0, cell.getNumElements())
                    .mapToObj(k -> value(cell.get(k)))
                    .toList());
        } else if (array instanceof Struct struct) {
            return new Value.Cell(IntStream.range(0, struct.getNumElements())
                    .mapToObj(k -> struct(struct, k))
                    .toList());
        }
        return new Value.Unreadable("it is no matrix");
    }

    private Value struct(Struct struct, int index) {
        Limits.values(++count);
        var fields = new LinkedHashMap<String, Value>();
        struct.getFieldNames().forEach(name -> fields.put(name, value(struct.get(name, index))));
        return new Value.Struct(struct instanceof ObjectStruct object ? object.getClassName() : "", fields);
    }

    private static Matrix dense(us.hebi.matlab.mat.types.Matrix array) {
        long[] shape = Matrices.shape(
                Arrays.stream(array.getDimensions()).asLongStream().toArray());
        boolean unsigned = array.getType() == MatlabType.UInt64;
        Matrix real = Matrices.byColumns(
                shape[0], shape[1], unsigned ? k -> NumberArray.unsigned(array.getLong(k)) : array::getDouble);
        return array.isComplex()
                ? Matrix.of(real, Matrices.byColumns(shape[0], shape[1], array::getImaginaryDouble))
                : real;
    }

    private static Matrix sparse(Sparse array) {
        var entries = new SparseEntries(array.getNumRows(), array.getNumCols(), array.getNumNonZero());
        array.forEach((i, j, re, im) -> entries.add(i, j, array.isLogical() ? 1 : re, im));
        return entries.matrix();
    }
}
