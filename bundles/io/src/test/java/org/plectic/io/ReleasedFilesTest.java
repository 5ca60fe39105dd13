package org.plectic.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.io.Samples.FILES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.SignalNames;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;

/**
 * Files that the releases wrote, in a folder for each. Users keep such files, so these are never written anew. A release
 * adds its own with {@code plectic convert}; the name of a file says what it holds.
 */
class ReleasedFilesTest {
    private static final Path RELEASES = Path.of("src/test/resources/released");

    private static final StateSpace SAMPLED = StateSpace.of(
                    Matrix.of(new double[][] {{0.1, -1 / 3.0}, {2.5e-7, 0.75}}),
                    Matrix.of(new double[][] {{1, 0, -2}, {0.5, 3e10, 4}}),
                    Matrix.row(7, -0.2),
                    Matrix.row(0, 0.25, -1))
            .withE(Matrix.of(new double[][] {{2, -0.5}, {0, 3}}))
            .withTime(TimeBase.sampled(0.05))
            .withNames(new SignalNames(
                    List.of("force", "it's \"é\", 50%", "=1+2"), List.of("θ"), List.of("x 1", "two\nlines")));
    private static final StateSpace FRACTIONAL = StateSpace.of(
                    Matrix.of(new double[][] {{-1, 2}, {0, -3}}),
                    Matrix.of(new double[][] {{1}, {0.5}}),
                    Matrix.row(4, 0.1),
                    Matrix.row(0))
            .withTime(TimeBase.fractional(0.7));
    private static final StateSpace LAG = StateSpace.of(Matrix.row(-0.5), Matrix.row(1), Matrix.row(2), Matrix.row(0));
    private static final Map<String, StateSpace> MODELS =
            Map.of("sampled", SAMPLED, "fractional", FRACTIONAL, "grouped", LAG);

    static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(RELEASES, 2)) {
            return all.filter(file -> file.getNameCount() == RELEASES.getNameCount() + 2)
                    .sorted()
                    .toList();
        }
    }

    static Stream<Path> models() throws IOException {
        return files().stream().filter(file -> MODELS.containsKey(stem(file)));
    }

    @ParameterizedTest
    @MethodSource("files")
    void allThatWasWrittenIsRead(Path file) {
        assertSameContent(content(file), Samples.read(file));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelKeepsItsTimeAndNames(Path file) {
        assertEquals(MODELS.get(stem(file)), FILES.readModel(file));
    }

    private static Variables content(Path file) {
        return switch (stem(file)) {
            case "sampled" -> Variables.of(SAMPLED);
            case "fractional" -> Variables.of(FRACTIONAL);
            case "grouped" -> grouped(Files.isDirectory(file));
            case "matrices" -> awkwardMatrices();
            case "single" -> alone(file, Matrix.of(new double[][] {{1.5, -2, 0.1}, {4e-9, 5, 6}}));
            case "lyap" -> alone(file, Matrix.of(new double[][] {{1, 1}, {1, 2}}));
            default -> throw new AssertionError("Nothing says what " + file + " holds.");
        };
    }

    /** A folder has no groups: it keeps their matrices under a prefix, and none of their texts. */
    private static Variables grouped(boolean folder) {
        Matrix gain = Matrix.row(3, 0.1);
        Variables notes = Variables.empty().with("gain", gain).withTexts("author", List.of("me"));
        return folder
                ? Variables.of(LAG).with("notes_gain", gain)
                : Variables.of(LAG).withGroup("notes", notes);
    }

    /** Matrix Market and CSV store no name, so the file's stands for it. */
    private static Variables alone(Path file, Matrix matrix) {
        boolean nameless = file.toString().matches(".*\\.(mtx|csv)");
        return Variables.empty().with(nameless ? stem(file) : "X", matrix);
    }

    private static Variables awkwardMatrices() {
        Matrix extremes = Matrix.of(new double[][] {
            {0.1, -0.0, Double.MIN_VALUE, 2e23},
            {Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY, 123456789012345678.0}
        });
        Matrix complex =
                Matrix.of(Matrix.of(new double[][] {{1, 0}, {3, -4}}), Matrix.of(new double[][] {{-2, 0.5}, {0, 0.1}}));
        return Variables.empty()
                .with("X", extremes)
                .with("Z", complex)
                .with("N", Matrix.zeros(0, 3))
                .with("S", sparse(new double[][] {{0, 2, 5}, {1499, 1399, -0.1}}))
                .with("W", Matrix.of(sparse(new double[][] {{1, 0, 1}}), sparse(new double[][] {
                    {1, 0, -2}, {1499, 7, 0.5}
                })));
    }

    /** Takes rows of i, j and value. At this size no format writes the matrix in full. */
    private static Matrix sparse(double[][] entries) {
        var matrix = new DMatrixSparseCSC(1500, 1400);
        for (double[] entry : entries) {
            matrix.set((int) entry[0], (int) entry[1], entry[2]);
        }
        return Matrix.of(matrix);
    }

    private static void assertSameContent(Variables expected, Variables read) {
        assertEquals(expected.matrixNames(), read.matrixNames());
        expected.matrices().forEach((name, matrix) -> assertSameMatrix(matrix, read.get(name), name));
        assertEquals(expected.texts(), read.texts());
        assertEquals(expected.groups().keySet(), read.groups().keySet());
        expected.groups()
                .forEach((name, group) -> assertSameContent(group, read.groups().get(name)));
    }

    private static void assertSameMatrix(Matrix expected, Matrix read, String name) {
        assertEquals(expected, read, name);
        if (expected.isSparse()) {
            assertTrue(read.isSparse(), name);
        } else if (!expected.isComplex()) {
            // Matrices are equal whatever the sign of a zero.
            assertArrayEquals(expected.dense().data, read.dense().data, name);
        }
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    }
}
