package org.plectic.io.numpy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.io.Format;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.Identifiers;
import org.plectic.io.core.Matrices;
import org.plectic.io.core.SparseEntries;
import org.plectic.io.core.Workspace;

/** What {@code numpy.savez} writes: a zip archive of arrays. A slash in a name makes a group. */
@Component
public final class NpzFormat implements Format {
    static final String SUFFIX = ".npy";

    /** NumPy has no sparse arrays. Up to this many entries one is written in full, and beyond as SciPy's coordinates. */
    private static final long LARGEST_FILLED = 4_000_000;

    @Override
    public String name() {
        return "NumPy .npz";
    }

    @Override
    public List<String> extensions() {
        return List.of("npz");
    }

    @Override
    public Match match(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        return start.startsWith("PK\3\4") && start.contains(SUFFIX) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Variables read(Path file) throws IOException {
        return Workspace.variables(NpzInput.read(file));
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Variables variables, OutputStream out) throws IOException {
        var arrays = new LinkedHashMap<String, Npy>();
        collect("", variables, arrays);
        try (var zip = new ZipOutputStream(out) {
            @Override
            public void close() throws IOException {
                finish();
                def.end();
            }
        }) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Npy> array : arrays.entrySet()) {
                zip.putNextEntry(new ZipEntry(array.getKey() + SUFFIX));
                array.getValue().writeTo(zip);
            }
        }
    }

    private static void collect(String prefix, Variables variables, Map<String, Npy> arrays) {
        variables.matrices().forEach((name, matrix) -> {
            String path = prefix + Identifiers.require(name);
            long size = (long) matrix.rows() * matrix.columns();
            if (matrix.isSparse() && (matrix.isLargeSparse() || size > LARGEST_FILLED)) {
                coordinates(path + "/", matrix, arrays);
            } else if (size == 1 && List.of("dt", "Ts", "nu").contains(name)) {
                arrays.put(path, Npy.of(matrix));
            } else {
                arrays.put(path, Npy.of(matrix, matrix.rows(), matrix.columns()));
            }
        });
        variables
                .texts()
                .forEach((name, texts) -> arrays.put(prefix + Identifiers.require(name), Npy.of(texts, texts.size())));
        variables.groups().forEach((name, group) -> collect(prefix + Identifiers.require(name) + "/", group, arrays));
    }

    private static void coordinates(String prefix, Matrix matrix, Map<String, Npy> arrays) {
        var entries = SparseEntries.of(matrix);
        int count = entries.count();
        Matrix re = Matrices.byRows(1, count, entries::re);
        arrays.put(prefix + "format", Npy.of(List.of("coo")));
        arrays.put(prefix + "shape", Npy.of(new int[] {matrix.rows(), matrix.columns()}));
        arrays.put(
                prefix + "row",
                Npy.of(IntStream.range(0, count).map(entries::row).toArray()));
        arrays.put(
                prefix + "col",
                Npy.of(IntStream.range(0, count).map(entries::column).toArray()));
        arrays.put(
                prefix + "data",
                Npy.of(matrix.isComplex() ? Matrix.of(re, Matrices.byRows(1, count, entries::im)) : re, count));
    }
}
