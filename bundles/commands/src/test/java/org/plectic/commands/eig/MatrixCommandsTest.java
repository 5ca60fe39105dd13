package org.plectic.commands.eig;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plectic.api.command.Command;
import org.plectic.api.command.Outcome;
import org.plectic.api.command.Session;
import org.plectic.api.io.DataFiles;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.cli.Interpreter;
import org.plectic.testkit.Solvers;

class MatrixCommandsTest implements Interpreter.Directory {
    private static final Matrix H = Matrix.of(new double[][] {{1, -1}, {-3, -1}});
    private static final Map<String, Variables> FILES = Map.of(
            "h", Variables.empty().with("h", H),
            "scaled", Variables.empty().with("H", Matrix.of(new double[][] {{0, 0x1p20}, {0x1p-20, 0}})),
            "axis", Variables.empty().with("H", Matrix.of(new double[][] {{0, 2}, {-2, 0}})),
            "both", Variables.empty().with("H", H).with("W", Matrix.identity(2)),
            "wrong", Variables.empty().with("H", Matrix.identity(2)),
            "none", Variables.empty().with("A", H));

    private final Interpreter interpreter = new Interpreter(Solvers.registry(), files(), this);

    private static DataFiles files() {
        return (DataFiles) java.lang.reflect.Proxy.newProxyInstance(
                DataFiles.class.getClassLoader(),
                new Class<?>[] {DataFiles.class},
                (proxy, method, arguments) -> FILES.get(arguments[0].toString()));
    }

    @Override
    public SortedMap<String, String> summaries() {
        return new TreeMap<>(Map.of("eig", "", "balance", ""));
    }

    @Override
    public Optional<Command> find(String name) {
        var h = new HamiltonianStructure();
        var w = new SkewHamiltonianStructure();
        return Optional.of(name.equals("eig") ? new EigCommand(List.of(h, w)) : new BalanceCommand(List.of(h, w)));
    }

    private Outcome run(String line) {
        return interpreter.run(List.of(line.split(" ", -1)), new Session() {});
    }

    @ParameterizedTest
    @CsvSource({"--subspace, 3", "--side unstable, -1", "--choose 1.5+1e-1i, -1", "--isotropic --vectors, 3"})
    void optionsChooseTheSubspace(String options, double slope) {
        Matrix u = run("eig h " + options).report().variables().get("U");

        assertEquals(slope, u.get(1, 0) / u.get(0, 0), 1e-14);
    }

    @Test
    void aPersonGetsTheCountsAndTheValues() {
        assertEquals(
                List.of("2 eigenvalues: 0 stable, 2 on the imaginary axis, 0 unstable", "  -2i", "  2i"),
                run("eig axis").report().lines());
    }

    @Test
    void balanceReturnsTheMatrixAndItsFactors() {
        Variables result = run("balance scaled").report().variables();

        assertEquals(Matrix.of(new double[][] {{0, 1}, {1, 0}}), result.get("H"));
        assertEquals(0x1p10, result.get("right").get(0, 0));
        assertEquals(0x1p-10, result.get("left").get(0, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "eig both | 2 | choose with --structure",
                "eig none | 2 | no matrices for hamiltonian (H) or skew-hamiltonian (W)",
                "eig h --structure odd | 2 | must be hamiltonian",
                "eig h --structure skew-hamiltonian | 2 | no matrix W",
                "balance wrong | 2 | H is not Hamiltonian",
                "eig h --count 2 | 2 | needs --near",
                "eig h --near 1+2i | 2 | real or imaginary",
                "eig h --near 6i | 2 | does not take --near",
                "eig h --choose 2ii | 2 | a number such as",
                "eig both --structure skew-hamiltonian --side stable | 2 | use --choose",
                "eig axis --subspace | 3 | 2i on the imaginary axis",
                "eig h --vectors --method square-reduced | 4 | no eigenvectors"
            })
    void refusalsNameTheCause(String line, int status, String words) {
        Outcome outcome = run(line);

        assertEquals(status, outcome.exitStatus());
        assertTrue(outcome.error().orElseThrow().getMessage().contains(words), outcome::json);
    }
}
