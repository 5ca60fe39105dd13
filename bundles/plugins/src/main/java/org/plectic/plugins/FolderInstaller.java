package org.plectic.plugins;

import java.io.File;
import java.nio.file.Path;
import org.apache.felix.fileinstall.ArtifactInstaller;

/**
 * Takes one folder's files from File Install. Left to itself, that would stop a running bundle before it knows whether
 * the new jar works.
 */
final class FolderInstaller implements ArtifactInstaller {
    private final Path folder;
    private final Jars jars;
    private final Settings settings;

    /** The jars of the first scan start together, since they may need one another. */
    private volatile boolean collecting = true;

    FolderInstaller(Path folder, Jars jars, Settings settings) {
        this.folder = folder;
        this.jars = jars;
        this.settings = settings;
    }

    void firstScanEnded() {
        collecting = false;
        jars.startOffered();
        settings.awaitDelivery();
    }

    @Override
    public boolean canHandle(File file) {
        return folder.equals(file.toPath().getParent());
    }

    @Override
    public void install(File file) {
        if (Settings.isConfiguration(file.toPath())) {
            settings.load(file.toPath());
        } else {
            jars.offer(file.toPath());
            if (!collecting) {
                jars.startOffered();
            }
        }
    }

    @Override
    public void update(File file) {
        install(file);
    }

    @Override
    public void uninstall(File file) {
        if (Settings.isConfiguration(file.toPath())) {
            settings.drop(file.toPath());
        } else {
            jars.remove(file.toPath());
        }
    }
}
