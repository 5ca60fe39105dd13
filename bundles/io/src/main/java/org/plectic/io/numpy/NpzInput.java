package org.plectic.io.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.Entries;
import org.plectic.io.core.Limits;
import org.plectic.io.core.NumberArray;
import org.plectic.io.core.SparseEntries;
import org.plectic.io.core.Value;
import org.plectic.io.text.Decoding;

/** Unpacks the arrays of an archive, and finds SciPy's sparse matrices among them. */
final class NpzInput {
    private NpzInput() {}

    static Map<String, Value> read(Path file) throws IOException {
        var arrays = new LinkedHashMap<String, byte[]>();
        long total = 0;
        try (var zip = new ZipFile(file.toFile())) {
            Limits.values(zip.size());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.endsWith(NpzFormat.SUFFIX)) {
                    total += Limits.bytes(entry.getSize());
                    Limits.bytes(total);
                    arrays.put(name.substring(0, name.length() - NpzFormat.SUFFIX.length()), unpack(zip, entry));
                }
            }
        }
        // scipy.sparse.save_npz fills the whole archive with one nameless matrix.
        return isSparse(arrays) ? Map.of("matrix", (Value.Numeric) () -> sparse(arrays)) : values(arrays, 0);
    }

    private static byte[] unpack(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            var checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new InvalidInputException(
                        "the file is damaged: " + Decoding.quote(entry.getName()) + " fails its checksum");
            }
            return bytes;
        }
    }

    private static Map<String, Value> values(Map<String, byte[]> arrays, int depth) {
        var values = new LinkedHashMap<String, Value>();
        var groups = new LinkedHashMap<String, Map<String, byte[]>>();
        arrays.forEach((name, bytes) -> {
            int slash = name.indexOf('/');
            if (slash < 0) {
                values.put(name, value(bytes));
            } else {
                groups.computeIfAbsent(name.substring(0, slash), group -> new LinkedHashMap<>())
                        .put(name.substring(slash + 1), bytes);
            }
        });
        groups.forEach((name, group) -> values.put(
                name,
                isSparse(group)
                        ? (Value.Numeric) () -> sparse(group)
                        : new Value.Struct("", values(group, Limits.deeper(depth)))));
        return values;
    }

    private static Value value(byte[] bytes) {
        try {
            return Npy.parse(bytes).value();
        } catch (InvalidInputException refusal) {
            return new Value.Unreadable(refusal);
        }
    }

    private static boolean isSparse(Map<String, byte[]> arrays) {
        return arrays.keySet().containsAll(List.of("format", "shape", "data"));
    }

    private static Matrix sparse(Map<String, byte[]> arrays) {
        String format = String.join("", part(arrays, "format").texts());
        NumberArray shape = indices(arrays, "shape");
        Entries data = part(arrays, "data").entries();
        return switch (format) {
            case "csc" -> data.compressed(shape.integer(0), indices(arrays, "indices"), indices(arrays, "indptr"));
            case "csr" ->
                data.compressed(shape.integer(1), indices(arrays, "indices"), indices(arrays, "indptr"))
                        .transpose();
            case "coo" -> {
                NumberArray rows = indices(arrays, "row");
                NumberArray columns = indices(arrays, "col");
                var entries = new SparseEntries(shape.integer(0), shape.integer(1), rows.size());
                for (int k = 0; k < rows.size(); k++) {
                    entries.add(rows.integer(k), columns.integer(k), data.re().get(k), data.imaginary(k));
                }
                yield entries.matrix();
            }
            default ->
                throw new InvalidInputException(
                        "the sparse format " + Decoding.quote(format) + " is not read; save it as csc");
        };
    }

    private static NumberArray indices(Map<String, byte[]> arrays, String name) {
        return part(arrays, name).entries().re();
    }

    private static Npy part(Map<String, byte[]> arrays, String name) {
        return Npy.parse(Optional.ofNullable(arrays.get(name))
                .orElseThrow(() -> new InvalidInputException("it lacks its '" + name + "'")));
    }
}
