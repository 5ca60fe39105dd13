package org.plectic.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plectic.api.InvalidInputException;
import org.plectic.api.TooLargeException;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.Failures;

/** A folder with a file for each matrix. A file is opened only when its matrix is needed. */
final class Folder {
    /** Where a folder keeps texts, such as the names of signals. No spreadsheet takes them for formulas there. */
    static final String TEXTS = "names.json";

    private static final int MOST_FILES = 10_000;

    private final Input input;
    private final Formats formats;
    private final Path folder;

    Folder(Path folder, Input input, Formats formats) {
        this.folder = folder;
        this.input = input;
        this.formats = formats;
    }

    /** Where the names of files tell of several sets of matrices, each is a group. */
    Variables read() throws IOException {
        List<FileName> files = files();
        Map<String, List<FileName>> sets =
                files.stream().collect(Collectors.groupingBy(FileName::set, TreeMap::new, Collectors.toList()));
        long roles = files.stream().filter(FileName::hasRole).count();
        sets.entrySet()
                .removeIf(set -> set.getKey().isEmpty()
                        || set.getValue().stream().filter(FileName::hasRole).count() < Math.max(1, Math.min(2, roles)));
        Map<String, List<FileName>> loose = byName(
                files.stream().filter(file -> !sets.containsKey(file.set())).toList(), FileName::stem);
        boolean looseModel = loose.keySet().stream().anyMatch("A"::equalsIgnoreCase);

        Variables.Builder all = variables(loose).toBuilder();
        for (Map.Entry<String, List<FileName>> set : sets.entrySet()) {
            // A lone dt.txt belongs to plant_A.txt and its kin.
            Map<String, List<FileName>> members = new TreeMap<>(looseModel ? Map.of() : loose);
            members.putAll(byName(set.getValue(), FileName::matrix));
            if (sets.size() == 1 && !looseModel) {
                return variables(members);
            }
            all.group(set.getKey(), variables(members));
        }
        return all.build();
    }

    private List<FileName> files() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> paths = entries.limit(MOST_FILES + 1).sorted().toList();
            if (paths.size() > MOST_FILES) {
                throw new TooLargeException("it is past the limit of " + MOST_FILES + " files");
            }
            return paths.stream()
                    .filter(path -> !Files.isDirectory(path)
                            && !String.valueOf(path.getFileName()).matches("(\\.|~\\$).*|.*~"))
                    .map(FileName::of)
                    .filter(file -> file.hasRole() || formats.namesOneMatrix(file.path()))
                    .toList();
        }
    }

    private static Map<String, List<FileName>> byName(List<FileName> files, Function<FileName, String> name) {
        return files.stream().collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()));
    }

    private Variables variables(Map<String, List<FileName>> members) throws IOException {
        Variables.Builder variables = Variables.builder();
        List<Path> companions = members.values().stream()
                .flatMap(List::stream)
                .filter(FileName::hasRole)
                .map(FileName::path)
                .toList();
        members.forEach((name, files) -> variables.deferred(name, () -> matrix(name, files, companions)));
        if (Files.isRegularFile(folder.resolve(TEXTS))) {
            Failures.about(TEXTS + ": ", () -> input.read(folder.resolve(TEXTS)))
                    .texts()
                    .forEach(variables::texts);
        }
        return variables.build();
    }

    /** A picture or a workbook of the same name is no rival of a file that can be read. */
    private Matrix matrix(String name, List<FileName> candidates, List<Path> companions) {
        List<Path> paths = candidates.stream().map(FileName::path).toList();
        List<Path> readable = paths.size() == 1
                ? paths
                : paths.stream().filter(formats::canRead).toList();
        if (readable.size() > 1) {
            throw new InvalidInputException(name + " is in both "
                    + readable.get(0).getFileName() + " and " + readable.get(1).getFileName() + "; keep one.");
        }
        Path file = readable.isEmpty() ? paths.get(0) : readable.get(0);
        return Failures.about(file.getFileName() + ": ", () -> {
            if (!Files.isRegularFile(file)) {
                throw new NoSuchFileException(file.toString());
            }
            Variables content = input.readFile(file, companions);
            return content.get(
                    content.matrixNames().size() == 1
                            ? content.matrixNames().iterator().next()
                            : name);
        });
    }
}
