package org.plectic.linalg.internal;

import java.nio.ByteBuffer;
import org.bytedeco.javacpp.IntPointer;

/** Integers in a {@link Workspace}, which Java reads and writes without a native call. */
public final class Integers extends IntPointer {
    private final ByteBuffer memory;
    private final int start;

    Integers(Arena arena, int start) {
        this.memory = arena.bytes();
        this.start = start;
        this.address = arena.address() + start;
    }

    /** The integer at that index. */
    public int at(int index) {
        return memory.getInt(start + index * Integer.BYTES);
    }

    /** Stores an integer at that index. */
    public void set(int index, int value) {
        memory.putInt(start + index * Integer.BYTES, value);
    }

    /** The first integers. */
    public int[] toArray(int count) {
        var values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = at(i);
        }
        return values;
    }

    /** The first integers, which are Fortran's indices, counted from 0. */
    public int[] toIndices(int count) {
        var indices = toArray(count);
        for (int i = 0; i < count; i++) {
            indices[i]--;
        }
        return indices;
    }
}
