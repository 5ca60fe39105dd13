package org.plectic.io.mat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.plectic.api.InvalidInputException;
import org.plectic.io.core.Limits;
import org.plectic.io.core.Matrices;
import org.plectic.io.core.NumberArray;
import org.plectic.io.core.NumberType;

/** Corrects, in place, the habits of real writers that the MAT library would refuse or misread. */
final class Mat5Repairs {
    private static final int TAG_BYTES = 8;
    private static final int LOGICAL_FLAG = 0x200;

    private static final int UINT8 = 2;
    private static final int UINT16 = 4;
    private static final int ARRAY = 14;
    private static final int UTF16 = 17;

    private static final int CELL_CLASS = 1;
    private static final int STRUCT_CLASS = 2;
    private static final int OBJECT_CLASS = 3;
    private static final int CHAR_CLASS = 4;
    private static final int SPARSE_CLASS = 5;
    private static final int OPAQUE_CLASS = 17;

    private final ByteBuffer file;

    private Mat5Repairs(ByteBuffer file) {
        this.file = file;
    }

    /** Repairs the array whose tag is at this place, and returns its true length with the tag. */
    static int repair(ByteBuffer file, int at) {
        if (file.getInt(at) != ARRAY) {
            throw new InvalidInputException("the file is cut short or damaged: a variable is no array");
        }
        return new Mat5Repairs(file).array(at, 0) - at;
    }

    /** Returns where it ends. Octave announces more bytes for an object than it writes, so parts are added up. */
    private int array(int at, int depth) {
        if (file.getInt(at) != ARRAY || length(at) == 0) {
            return after(at);
        }
        int flags = file.getInt(at + 2 * TAG_BYTES);
        int extents = after(at + TAG_BYTES);
        int content = after(after(extents));
        int end = switch (flags & 0xFF) {
            case CELL_CLASS -> arrays(content, elements(extents), depth);
            case STRUCT_CLASS -> fields(content, elements(extents), depth);
            case OBJECT_CLASS -> fields(after(content), elements(extents), depth);
            case OPAQUE_CLASS -> arrays(after(content), 1, depth);
            default -> after(at);
        };
        if ((flags & 0xFF) == SPARSE_CLASS) {
            sparse(at, content, (flags & LOGICAL_FLAG) != 0);
        } else if ((flags & 0xFF) == CHAR_CLASS && content < end && file.order() != ByteOrder.nativeOrder()) {
            text(content);
        }
        file.putInt(at + 4, end - at - TAG_BYTES);
        return end;
    }

    /** Writers announce room for more entries than they store, and MATLAB calls the bytes of a logical one doubles. */
    private void sparse(int at, int rows, boolean logical) {
        int count = (int) (length(rows) / Integer.BYTES);
        file.putInt(at + 2 * TAG_BYTES + 4, Math.max(1, count));
        int entries = after(after(rows));
        if (logical && length(entries) <= count) {
            retype(entries, UINT8);
        }
    }

    /** The library reads 16-bit characters in the machine's byte order only. */
    private void text(int tag) {
        int type = file.getInt(tag) & 0xFFFF;
        if (type == UINT16 || type == UTF16) {
            retype(tag, UINT16);
            int start = tag + (isShort(tag) ? 4 : TAG_BYTES);
            for (int at = start; at < start + length(tag); at += 2) {
                file.putChar(at, Character.reverseBytes(file.getChar(at)));
            }
        }
    }

    private int fields(int at, long elements, int depth) {
        int nameBytes = file.getInt(at + (isShort(at) ? 4 : TAG_BYTES));
        int names = after(at);
        return arrays(after(names), nameBytes <= 0 ? 0 : Matrices.size(elements, length(names) / nameBytes), depth);
    }

    private int arrays(int first, long count, int depth) {
        int at = first;
        for (long k = 0; k < count; k++) {
            at = array(at, Limits.deeper(depth));
        }
        return at;
    }

    private long elements(int extents) {
        ByteBuffer bytes =
                file.slice(extents + TAG_BYTES, (int) length(extents)).order(file.order());
        return Matrices.size(NumberArray.of(NumberType.UINT32, bytes).integers());
    }

    private void retype(int tag, int type) {
        file.putInt(tag, (file.getInt(tag) & 0xFFFF_0000) | type);
    }

    /** Up to four bytes share a place with their tag. */
    private boolean isShort(int tag) {
        return file.getInt(tag) >>> 16 != 0;
    }

    private long length(int tag) {
        return isShort(tag) ? file.getInt(tag) >>> 16 : Integer.toUnsignedLong(file.getInt(tag + 4));
    }

    private int after(int tag) {
        long bytes = isShort(tag) ? 0 : (length(tag) + 7) & -8;
        NumberArray.take(file.duplicate().position(tag + TAG_BYTES), bytes);
        return tag + TAG_BYTES + (int) bytes;
    }
}
