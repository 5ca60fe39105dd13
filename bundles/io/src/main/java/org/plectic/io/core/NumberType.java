package org.plectic.io.core;

import org.plectic.api.InvalidInputException;

/** How a binary file stores one number. */
public enum NumberType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    SINGLE(4),
    DOUBLE(8);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    /** The width of one number. */
    public int bytes() {
        return bytes;
    }

    /** The integer type of this width. */
    public static NumberType integer(int bytes, boolean signed) {
        return switch (bytes) {
            case 1 -> signed ? INT8 : UINT8;
            case 2 -> signed ? INT16 : UINT16;
            case 4 -> signed ? INT32 : UINT32;
            case 8 -> signed ? INT64 : UINT64;
            default -> throw unknown("integers", bytes);
        };
    }

    /** The floating-point type of this width. */
    public static NumberType floating(int bytes) {
        return switch (bytes) {
            case 4 -> SINGLE;
            case 8 -> DOUBLE;
            default -> throw unknown("floating-point numbers", bytes);
        };
    }

    private static InvalidInputException unknown(String kind, int bytes) {
        return new InvalidInputException(kind + " of " + bytes + " bytes are not read; save them as double");
    }
}
