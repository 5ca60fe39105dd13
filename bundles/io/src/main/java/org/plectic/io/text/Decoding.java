package org.plectic.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.plectic.io.core.Limits;

/** Turns the bytes of a text file into lines that end in a line feed, whatever saved them. */
public final class Decoding {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";
    private static final int SAMPLE = 256;

    private Decoding() {}

    /** The text of a file. */
    public static String text(Path file) throws IOException {
        return text(Limits.read(file));
    }

    /** The text: UTF-8, UTF-16 or UTF-32 where the bytes say so, and otherwise the Western Windows code page. */
    public static String text(byte[] bytes) {
        String text = decode(bytes);
        if (text.startsWith(BYTE_ORDER_MARK)) {
            text = text.substring(text.startsWith(BYTE_ORDER_MARK + BYTE_ORDER_MARK) ? 2 : 1);
        }
        if (text.endsWith(DOS_END_OF_FILE)) {
            text = text.substring(0, text.length() - 1);
        }
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Whether these first bytes of a file could be text. */
    public static boolean isText(byte[] head) {
        String text = text(head);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '\t') {
                return false;
            }
        }
        return true;
    }

    /** Whether the character is a space, be it a no-break or a zero-width one. */
    public static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    /** The text without the blanks at its ends. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** A piece of a file, quoted and cut short for a message. */
    public static String quote(String piece) {
        String shown = piece.length() > 40 ? piece.substring(0, 40) + "…" : piece;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    private static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return new String(bytes, UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
            return new String(bytes, UTF_16BE);
        }
        return narrow(bytes);
    }

    /** The text in UTF-8 if the bytes are that, and otherwise in the Western Windows code page. */
    public static String narrow(byte[] bytes) {
        String utf8 = new String(bytes, UTF_8);
        boolean valid = utf8.indexOf('\uFFFD') < 0 || startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes);
        return valid ? utf8 : new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** UTF-16 without a mark shows as a zero in every other byte of its Latin letters and digits. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int count = 0;
        for (int i = 0; i < pairs; i++) {
            if (bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0) {
                count++;
            }
        }
        return 2 * count > pairs;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
