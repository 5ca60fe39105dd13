package org.plectic.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.plectic.io.Samples.FILES;
import static org.plectic.io.Samples.PLANT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.InvalidInputException;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.SignalNames;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;

class WritingTest {
    private static final List<String> NAMES = List.of("=1+2", "it's \"é\"'; A = 0; %\n]", "");
    private static final StateSpace NAMED =
            PLANT.withTime(TimeBase.sampled(0.1)).withNames(new SignalNames(List.of(), List.of("y"), NAMES));
    private static final Matrix AWKWARD = Matrix.of(new double[][] {
        {0.1, -0.0, Double.MIN_VALUE, 2e23}, {Double.MAX_VALUE, 1 / 3.0, Double.NEGATIVE_INFINITY, 123456789012345678.0}
    });
    private static final Matrix COMPLEX = Matrix.of(Matrix.row(1, 0), Matrix.row(-2, 0.5));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"mat", "json", "npz", "m", "mtx", "csv"})
    void aModelComesBackWithItsTimeAndNames(String extension) {
        Path file = folder.resolve("model." + extension);
        for (StateSpace model :
                List.of(NAMED, PLANT.withTime(TimeBase.fractional(0.7)).withE(PLANT.a()))) {
            FILES.write(file, Variables.of(model));
            assertEquals(model, FILES.readModel(file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mat", "json", "npz", "m", "mtx"})
    void matricesComeBackBitForBit(String extension) {
        var random = new Random(1);
        double[] anyBits = random.longs(500)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        Matrix large = Matrix.identity(3000);
        Variables written = Variables.empty()
                .with("X", AWKWARD)
                .with("Y", Matrix.row(anyBits))
                .with("Z", COMPLEX)
                .with("N", Matrix.zeros(0, 3))
                .with("W", Matrix.of(large, large))
                .with("O", Matrix.of(new DMatrixSparseCSC(2, 3)));
        Path file = folder.resolve("model." + extension);
        FILES.write(file, written);

        Variables read = Samples.read(file);
        assertEquals(written.matrices(), read.matrices());
        assertArrayEquals(AWKWARD.dense().data, read.get("X").dense().data);
        assertTrue(read.get("W").isSparse());
    }

    @Test
    void aFailureLeavesTheOldFileAndNoOther() throws IOException {
        for (String name : List.of("old.mat", "old.m", "old.npz", "old.mtx")) {
            Path file = Samples.write(folder.resolve(name), "precious");
            assertThrows(
                    InvalidInputException.class,
                    () -> FILES.write(file, Variables.of(PLANT).with("../x; quit", AWKWARD)));
            assertEquals("precious", Files.readString(file));
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(4, files.count());
        }
    }

    @Test
    void aPlaceThatCannotBeWrittenIsKnownBeforehand() throws IOException {
        Samples.write(Files.createDirectory(folder.resolve("notes.mtx")).resolve("thesis.tex"), "precious");
        for (String name : List.of("x.xlsx", "x.mat.gz", "no/such/folder.mat", "notes.mtx")) {
            assertThrows(InvalidInputException.class, () -> FILES.requireWritable(folder.resolve(name)), name);
        }
    }

    @Test
    void sciPyOpensWhatIsWritten() throws Exception {
        assumeTrue(run("python3", "-c", "import scipy").isPresent(), "Skipped: python3 with SciPy is not installed.");
        writeAll();
        String program = """
                import numpy as np, scipy.io as io
                mat, npz = io.loadmat('model.mat'), np.load('model.npz')
                for x in mat['X'], npz['X'], io.mmread('model.mtx/X.mtx'): print(x.astype('>f8').tobytes('C').hex())
                for z in mat['Z'], npz['Z'], io.mmread('model.mtx/Z.mtx'): assert (z == [[1 - 2j, 0.5j]]).all()
                assert (mat['S'].toarray() == np.eye(2)).all() and mat['dt'] == npz['dt'] == 0.1
                for name in mat['stateNames'][1, 0][0], npz['stateNames'][1]: print(name.encode().hex())
                """;
        // SciPy's reader of Matrix Market may drop the sign of a zero.
        List<String> lines = run("python3", "-c", program).orElseThrow();
        assertEquals(List.of(hexOfAwkward(), hexOfAwkward()), lines.subList(0, 2));
        assertEquals(
                hexOfAwkward().replace("8000000000000000", "0".repeat(16)),
                lines.get(2).replace("8000000000000000", "0".repeat(16)));
        assertEquals(List.of(hexOfName(), hexOfName()), lines.subList(3, 5));
    }

    @Test
    void octaveOpensWhatIsWritten() throws Exception {
        assumeTrue(run("octave-cli", "--version").isPresent(), "Skipped: Octave is not installed.");
        writeAll();
        String report = "disp(reshape(num2hex(X.'(:))', 1, [])); printf('%02x', double(stateNames{2})); disp('');"
                + "assert(Z, [1 - 2i, 0.5i]); assert(S, speye(2)); assert(dt, 0.1); assert(size(A), [3 3]); clear;";
        assertEquals(
                Optional.of(List.of(hexOfAwkward(), hexOfName(), hexOfAwkward(), hexOfName())),
                run("octave-cli", "--norc", "--eval", "load model.mat;" + report + "source model.m;" + report));
    }

    private void writeAll() {
        Variables all =
                Variables.of(NAMED).with("X", AWKWARD).with("Z", COMPLEX).with("S", Matrix.identity(2));
        Stream.of("mat", "npz", "m", "mtx")
                .forEach(extension -> FILES.write(folder.resolve("model." + extension), all));
    }

    private static String hexOfAwkward() {
        return Arrays.stream(AWKWARD.dense().data)
                .mapToObj(x -> "%016x".formatted(Double.doubleToLongBits(x)))
                .collect(Collectors.joining());
    }

    private static String hexOfName() {
        return HexFormat.of().formatHex(NAMES.get(1).getBytes(StandardCharsets.UTF_8));
    }

    /** What the program prints; empty if it is missing or fails. */
    private Optional<List<String>> run(String... command) throws InterruptedException {
        try {
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().put("LC_ALL", "C.UTF-8");
            Process process = builder.start();
            List<String> lines = process.inputReader().lines().toList();
            return process.waitFor() == 0 ? Optional.of(lines) : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
