package org.plectic.commands.eig;

import java.util.List;

/** A kind of matrix or pencil that {@code --structure} names. */
public interface Structure {
    /** The word that users type: "shh". */
    String name();

    /** The variables that a file has to hold: S and H. */
    List<String> matrices();

    /** A phrase for the help: "the pencil λS − H". */
    String description();
}
