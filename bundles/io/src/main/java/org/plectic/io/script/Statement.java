package org.plectic.io.script;

import org.plectic.api.InvalidInputException;

/** A stretch of a source, without its comments. */
record Statement(Source source, int from, int to) {
    int length() {
        return to - from;
    }

    String text() {
        return source.code().substring(from, to);
    }

    /** The text with blanks between the quotes of its strings. */
    String masked() {
        return source.mask().substring(from, to);
    }

    /** The masked text without anything in parentheses or braces, nor in brackets but those that it begins with. */
    String outline() {
        var outline = new StringBuilder();
        int depth = 0;
        for (int at = from; at < to; at++) {
            char c = source.mask().charAt(at);
            if (Source.OPENING.indexOf(c) >= 0 && (at > from || c != '[')) {
                depth++;
            } else if (depth == 0) {
                outline.append(c);
            } else if (Source.CLOSING.indexOf(c) >= 0) {
                depth--;
            }
        }
        return outline.toString();
    }

    Statement part(int start, int end) {
        return source.trimmed(from + start, from + end);
    }

    InvalidInputException error(String message) {
        return source.error(from, message);
    }
}
