package org.plectic.io.numpy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.io.Format;
import org.plectic.api.io.Variables;
import org.plectic.io.core.Limits;
import org.plectic.io.core.Workspace;

/** What {@code numpy.save} writes: one array. */
@Component
public final class NpyFormat implements Format {
    @Override
    public String name() {
        return "NumPy .npy";
    }

    @Override
    public List<String> extensions() {
        return List.of("npy");
    }

    @Override
    public Match match(byte[] head) {
        return Npy.begins(head) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Variables read(Path file) throws IOException {
        return Workspace.variables(Map.of("array", Npy.parse(Limits.read(file)).value()));
    }

    @Override
    public boolean holdsOneMatrix() {
        return true;
    }
}
