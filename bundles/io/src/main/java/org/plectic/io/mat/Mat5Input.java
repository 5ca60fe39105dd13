package org.plectic.io.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.Failures;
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
    private static final int STORE_OFFSET_AT = 116;

    private int count;

    private Mat5Input() {}

    static Map<String, Value> read(ByteBuffer file) throws IOException {
        var input = new Mat5Input();
        var values = new LinkedHashMap<String, Value>();
        file.position(Mat5Format.HEADER_BYTES);
        long storeOffset = file.getLong(STORE_OFFSET_AT);
        var store = new ArrayList<Mat5Element>();
        while (file.hasRemaining()) {
            boolean isStore = file.position() == storeOffset;
            var element = Mat5Element.next(file);
            if (isStore) {
                store.add(element);
            } else {
                Value value = input.decoded(element);
                values.put(element.name(), value);
            }
        }
        ObjectStore.resolve(
                values, () -> Failures.about("", () -> input.objects(store.get(0), file.order())), file.order());
        return values;
    }

    /** The bytes of the last variable are a small MAT file, whose first variable has the objects. */
    private Value objects(Mat5Element store, ByteOrder order) throws IOException {
        ByteBuffer file = ObjectStore.bytes(decoded(store)).order(order).position(Mat5Element.SHORT_HEADER_BYTES);
        return Objects.requireNonNull(
                ((Value.Struct) decoded(Mat5Element.next(file)).unwrapped())
                        .fields()
                        .get("MCOS"));
    }

    private Value decoded(Mat5Element element) throws IOException {
        return element.decode().map(this::value).orElseGet(element::failure);
    }

    private Value value(Array array) {
        Limits.values(++count);
        if (array == Mat5Element.UNDECODED) {
            return new Value.Unreadable("it is damaged, or of a kind that is not read");
        } else if (array instanceof Opaque opaque) {
            return opaque.getObjectType().equals("MCOS")
                    ? value(opaque.getContent())
                    : new Value.Unreadable("it is an object of the class " + opaque.getClassName());
        } else if (array instanceof Sparse sparse) {
            return (Value.Numeric) () -> sparse(sparse);
        } else if (array instanceof us.hebi.matlab.mat.types.Matrix dense) {
            Value.Numeric matrix = () -> dense(dense);
            return dense.getType().name().startsWith("UInt")
                    ? new Value.Words(dense.getNumElements(), k -> bits(dense, k), matrix)
                    : matrix;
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

    private static long bits(us.hebi.matlab.mat.types.Matrix array, int index) {
        return array.getType() == MatlabType.UInt64 ? array.getLong(index) : (long) array.getDouble(index);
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
