package org.plectic.cli;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.plectic.api.InvalidInputException;

/** Splits a line of a batch into a command's words. */
final class Words {
    private Words() {}

    /** The line is a JSON list, or words between blanks, where quotes keep blanks and a backslash is a character. */
    static List<String> of(String line) {
        return line.startsWith("[") ? fromJson(line) : split(line);
    }

    private static List<String> fromJson(String line) {
        var words = new ArrayList<String>();
        try (var json = new JsonReader(new StringReader(line))) {
            json.setStrictness(Strictness.STRICT);
            json.beginArray();
            while (json.hasNext()) {
                words.add(json.nextString());
            }
            json.endArray();
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("something follows the list");
            }
            return words;
        } catch (IOException | IllegalStateException malformed) {
            throw new InvalidInputException("The line begins with [ and is no JSON list of strings and numbers.");
        }
    }

    private static List<String> split(String line) {
        var words = new ArrayList<String>();
        var word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (int k = 0; k <= line.length(); k++) {
            char next = k < line.length() ? line.charAt(k) : ' ';
            if (quote == 0 && Character.isWhitespace(next)) {
                if (inWord) {
                    words.add(word.toString());
                    word.setLength(0);
                }
                inWord = false;
                continue;
            }
            inWord = true;
            if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
                quote = quote == 0 ? next : 0;
            } else {
                word.append(next);
            }
        }
        if (quote != 0) {
            throw new InvalidInputException("The line opens a quote " + quote + " and does not close it.");
        }
        return words;
    }
}
