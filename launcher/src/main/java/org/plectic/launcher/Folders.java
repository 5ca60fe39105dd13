package org.plectic.launcher;

import java.io.File;

/** Scratch folders. */
final class Folders {
    private Folders() {}

    /** Takes what it can: a file that is still open may stay. */
    static boolean delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        return file.delete();
    }
}
