package org.plectic.io;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file's name says about the matrix in it: {@code plant_A.txt}, {@code A_plant.csv} and {@code plant.A} all hold
 * the matrix A of the set "plant".
 *
 * @param stem the name without its extension
 * @param set empty if the name is the matrix's alone
 */
record FileName(Path path, String stem, String set, String matrix) {
    private static final Pattern ROLE = Pattern.compile("(?i)[a-z]|dt|ts|nu|nx|num|den|abcd");
    private static final Pattern LAST_WORD = Pattern.compile("(.+)[._ -]([^._ -]+)");
    private static final Pattern FIRST_WORD = Pattern.compile("([^._ -]+)[._ -](.+)");

    static FileName of(Path path) {
        String name = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.gz$", "");
        int dot = name.lastIndexOf('.');
        // In beam.M the ending is the matrix, and in A.m it is the format.
        boolean endsInMatrix =
                dot > 0 && name.substring(dot + 1).matches(ROLE + "|(?-i)[A-Z]\\d+") && !name.endsWith(".m");
        String stem = dot <= 0 || endsInMatrix ? name : name.substring(0, dot);
        Matcher last = LAST_WORD.matcher(stem);
        Matcher first = FIRST_WORD.matcher(stem);
        if (first.matches() && isRole(first.group(1)) && !(last.matches() && isRole(last.group(2)))) {
            return new FileName(path, stem, first.group(2), first.group(1));
        }
        return last.matches()
                ? new FileName(path, stem, last.group(1), last.group(2))
                : new FileName(path, stem, "", stem);
    }

    /** Whether a command may ask for a matrix of this name. */
    boolean hasRole() {
        return isRole(matrix);
    }

    private static boolean isRole(String name) {
        return ROLE.matcher(name).matches();
    }
}
