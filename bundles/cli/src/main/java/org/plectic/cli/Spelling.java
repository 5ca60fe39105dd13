package org.plectic.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Guesses what a mistyped word was meant to be. */
final class Spelling {
    private Spelling() {}

    /** " (did you mean norm?)", or nothing if no known word begins so or lies within a slip or two. */
    static String hint(String word, Collection<String> known) {
        int slips = word.length() > 3 ? 2 : 1;
        return known.stream()
                .filter(other -> distance(word, other) <= slips || (word.length() > 3 && other.startsWith(word)))
                .min(Comparator.comparingInt(other -> distance(word, other)))
                .map(other -> " (did you mean " + other + "?)")
                .orElse("");
    }

    /** Levenshtein's. */
    private static int distance(String from, String to) {
        int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            var row = new int[previous.length];
            row[0] = i + 1;
            for (int j = 0; j < to.length(); j++) {
                int replacing = previous[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                row[j + 1] = Math.min(replacing, Math.min(previous[j + 1], row[j]) + 1);
            }
            previous = row;
        }
        return previous[to.length()];
    }
}
