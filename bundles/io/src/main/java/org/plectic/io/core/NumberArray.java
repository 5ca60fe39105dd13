package org.plectic.io.core;

import java.nio.ByteBuffer;
import org.plectic.api.InvalidInputException;

/** Numbers of one type, read in place from the bytes of a file. */
public final class NumberArray {
    private final NumberType type;
    private final ByteBuffer bytes;
    private final int stride;
    private final int size;

    private NumberArray(NumberType type, ByteBuffer bytes, int stride, int size) {
        this.type = type;
        this.bytes = bytes;
        this.stride = stride;
        this.size = size;
    }

    /** The remaining bytes of the buffer, in its byte order. */
    public static NumberArray of(NumberType type, ByteBuffer bytes) {
        return member(type, bytes, 0, type.bytes());
    }

    /** One member of each record in the buffer, such as the imaginary parts of complex numbers. */
    public static NumberArray member(NumberType type, ByteBuffer bytes, int offset, int recordSize) {
        int size = bytes.remaining() / recordSize;
        int skipped = size == 0 ? 0 : offset;
        ByteBuffer view = bytes.slice(bytes.position() + skipped, bytes.remaining() - skipped);
        return new NumberArray(type, view.order(bytes.order()), recordSize, size);
    }

    /** Takes the next bytes off a buffer, after checking that the file has them. */
    public static ByteBuffer take(ByteBuffer in, long count) {
        if (count < 0 || count > in.remaining()) {
            throw new InvalidInputException("the file is cut short or damaged: it announces "
                    + Long.toUnsignedString(count) + " bytes where " + in.remaining() + " are left");
        }
        ByteBuffer taken = in.slice(in.position(), (int) count).order(in.order());
        in.position(in.position() + (int) count);
        return taken;
    }

    /** How many numbers there are. */
    public int size() {
        return size;
    }

    /** One number, counted from 0. */
    public double get(int index) {
        return switch (type) {
            case DOUBLE -> bytes.getDouble(index * stride);
            case SINGLE -> bytes.getFloat(index * stride);
            case UINT64 -> unsigned(bytes.getLong(index * stride));
            default -> (double) integer(index);
        };
    }

    /** One number as an integer; of an unsigned 64-bit one, its bits. */
    public long integer(int index) {
        int at = index * stride;
        return switch (type) {
            case INT8 -> bytes.get(at);
            case UINT8 -> Byte.toUnsignedLong(bytes.get(at));
            case INT16 -> bytes.getShort(at);
            case UINT16 -> Short.toUnsignedLong(bytes.getShort(at));
            case INT32 -> bytes.getInt(at);
            case UINT32 -> Integer.toUnsignedLong(bytes.getInt(at));
            case INT64, UINT64 -> bytes.getLong(at);
            case SINGLE, DOUBLE -> (long) get(index);
        };
    }

    /** All numbers as the codes of characters. */
    public String characters() {
        var text = new StringBuilder(size);
        for (int i = 0; i < size; i++) {
            text.append((char) (integer(i) & (type.bytes() == 1 ? 0xFF : 0xFFFF)));
        }
        return text.toString();
    }

    /** All numbers as integers, such as the extents of an array. */
    public long[] integers() {
        long[] values = new long[Limits.dense(size, 1)];
        for (int i = 0; i < size; i++) {
            values[i] = integer(i);
        }
        return values;
    }

    /** The value of an unsigned 64-bit integer. */
    public static double unsigned(long bits) {
        // The lowest bit is kept so that halving does not change how the value rounds.
        return bits >= 0 ? (double) bits : 2 * (double) (bits >>> 1 | (bits & 1));
    }
}
