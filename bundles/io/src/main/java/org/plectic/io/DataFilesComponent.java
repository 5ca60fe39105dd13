package org.plectic.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.plectic.api.io.DataFiles;
import org.plectic.api.io.Format;
import org.plectic.api.io.Selection;
import org.plectic.api.io.Variables;
import org.plectic.api.model.StateSpace;
import org.plectic.io.core.Failures;
import org.plectic.io.model.Scopes;
import org.plectic.io.model.Shorthands;

/** Takes a file through its format to variables, and those to a model; and variables back to a file. */
@Component
public final class DataFilesComponent implements DataFiles {
    @Reference
    private volatile List<Format> installed;

    /** The framework supplies the formats. */
    public DataFilesComponent() {
        this(List.of());
    }

    DataFilesComponent(List<Format> formats) {
        installed = formats;
    }

    @Override
    public Variables read(Path path, Selection selection) {
        return about(path, () -> Shorthands.expand(new Scopes(all(path), selection).matrices()));
    }

    @Override
    public StateSpace readModel(Path path, Selection selection) {
        return about(path, () -> new Scopes(all(path), selection).model());
    }

    @Override
    public void requireWritable(Path path) {
        about(path, () -> new Output(path, new Formats(installed)));
    }

    @Override
    public void write(Path path, Variables variables) {
        about(path, () -> {
            new Output(path, new Formats(installed)).write(variables);
            return path;
        });
    }

    private Variables all(Path path) throws IOException {
        return new Input(new Formats(installed)).read(path);
    }

    private static <T> T about(Path path, Failures.Work<T> work) {
        return Failures.about(path + ": ", work);
    }
}
