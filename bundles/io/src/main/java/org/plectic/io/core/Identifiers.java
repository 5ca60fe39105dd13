package org.plectic.io.core;

import java.util.regex.Pattern;
import org.plectic.api.InvalidInputException;
import org.plectic.io.text.Decoding;

/** The names that MATLAB and Octave accept for a variable. They are also safe as names of files. */
public final class Identifiers {
    private static final Pattern VALID = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,62}");

    private Identifiers() {}

    /** The name, if it is one. */
    public static String require(String name) {
        if (!VALID.matcher(name).matches()) {
            throw new InvalidInputException(
                    Decoding.quote(name) + " cannot be a variable's name in this format, which takes"
                            + " a letter and then letters, digits and underscores; rename it with --map NEW=OLD");
        }
        return name;
    }
}
