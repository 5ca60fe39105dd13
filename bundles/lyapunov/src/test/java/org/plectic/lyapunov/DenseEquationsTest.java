package org.plectic.lyapunov;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Problem;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.lyapunov.SylvesterEquation;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class DenseEquationsTest {
    private static Matrix square(double... entries) {
        int n = (int) Math.round(Math.sqrt(entries.length));
        return Matrix.of(DMatrixRMaj.wrap(n, n, entries));
    }

    private static Matrix hidden(Matrix a) {
        DMatrixRMaj rotation = new Seeded(7).orthogonal(a.rows());
        return Matrix.of(Dense.times(rotation, a.dense(), Dense.transpose(rotation)));
    }

    private static void assertRefused(String reason, Problem<?> problem) {
        String message = assertThrows(NoSolutionException.class, () -> Solvers.solve(problem))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void unstableMatrixHasASolution() {
        var equation = LyapunovEquation.of(square(1, 2, 2, -5), square(-2, -4, -4, 10));
        Matrix x = Solvers.solve(equation).x();
        assertArrayEquals(new double[] {1, 0, 0, 1}, x.dense().data, 1e-14);
        assertRefused("not stable", LyapunovEquation.forFactor(equation.a(), Matrix.identity(2)));
    }

    @Test
    void singularEquationsNameTheirCause() {
        Matrix q = Matrix.identity(2);
        assertRefused("add up to 0", LyapunovEquation.of(hidden(square(1, 3, 0, -1)), q));
        assertRefused(
                "multiply to 1",
                LyapunovEquation.of(hidden(square(2, 3, 0, 0.5)), q).withDiscreteTime(true));
        assertRefused("0 lies on the imaginary axis", LyapunovEquation.of(hidden(square(0, 3, 0, -1)), q));
        assertRefused(
                "because E is", LyapunovEquation.of(square(-1, 0, 0, -1), q).withE(square(1, 2, 2, 4)));
        assertRefused(
                "1 of A and -1 of B", SylvesterEquation.of(hidden(square(1, 3, 0, 2)), square(-1), Matrix.zeros(2, 1)));
    }

    /** Rounding scatters the triple eigenvalue by 1e-5, so that no two of them cancel. */
    @Test
    void defectiveEigenvalueOnTheAxis() {
        Matrix chain = hidden(square(0, 1, 0, 0, 0, 1, 0, 0, 0));
        assertRefused("singular", LyapunovEquation.of(chain, Matrix.identity(3)));
        assertRefused("not stable", LyapunovEquation.forFactor(chain, Matrix.identity(3)));
    }

    @Test
    void nearlySingularEquationGetsAWarning() {
        var solution = Solvers.solution(LyapunovEquation.of(hidden(square(-1e-13, 1, 0, -1)), Matrix.identity(2)));
        assertTrue(solution.warnings().get(0).contains("nearly singular"), solution.warnings()::toString);
    }

    @Test
    void stiffModalFormIsNotSingular() {
        var solution = Solvers.solution(LyapunovEquation.of(square(-1e-12, 0, 1, -1e8), Matrix.identity(2)));
        assertEquals(1, solution.result().x().get(0, 0) * 2e-12, 1e-15);
        assertEquals(List.of(), solution.warnings());
    }

    /** The second row says 4x − 0·x + 1 = 0. */
    @Test
    void discreteEquationTakesASingularE() {
        var equation =
                LyapunovEquation.of(square(0.5, 0, 0, 2), Matrix.identity(2)).withE(square(1, 0, 0, 0));
        Matrix x = Solvers.solve(equation.withDiscreteTime(true)).x();
        assertArrayEquals(new double[] {4.0 / 3, 0, 0, -0.25}, x.dense().data, 1e-15);
    }

    @Test
    void emptyEquations() {
        assertTrue(Solvers.solve(LyapunovEquation.of(square(), square())).x().isEmpty());
        assertTrue(Solvers.solve(LyapunovEquation.forFactor(square(-1), square(0)))
                .z()
                .isEmpty());
        assertTrue(Solvers.solve(SylvesterEquation.of(square(1), square(), Matrix.zeros(1, 0)))
                .x()
                .isEmpty());
    }

    @Property(tries = 10, seed = "1")
    void unitsOfTheStatesDoNotMatter(@ForAll long seed, @ForAll boolean factor) {
        var seeded = new Seeded(seed);
        StateSpace model = seeded.stable(8, 2, 1);
        double[] units = seeded.random()
                .ints(8, -40, 40)
                .mapToDouble(bits -> Math.scalb(1.0, bits))
                .toArray();
        double[] back = Dense.reciprocals(units);
        Matrix a = Matrix.of(Dense.scaled(units, model.a().dense(), back));
        Matrix b = Matrix.of(Dense.scaleRows(units, model.b().dense()));
        DMatrixRMaj x = Solvers.solve(factor ? LyapunovEquation.forFactor(a, b) : LyapunovEquation.factored(a, b))
                .x()
                .dense();
        DMatrixRMaj expected = Solvers.solve(LyapunovEquation.factored(model.a(), model.b()))
                .x()
                .dense();
        assertArrayEquals(expected.data, Dense.scaled(back, x, back).data, 1e-11 * Norms.maxAbs(expected));
    }

    @Property(tries = 10, seed = "1")
    void sylvesterRecoversAChosenSolution(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n, @ForAll @IntRange(min = 1, max = 40) int m) {
        var seeded = new Seeded(seed);
        Matrix a = seeded.stable(n, 1, 1).a();
        Matrix b = seeded.stable(m, 1, 1).a();
        DMatrixRMaj x = seeded.gaussian(n, m);
        Matrix c = Matrix.of(Dense.plus(Dense.times(a.dense(), x), Dense.times(x, b.dense())));
        assertArrayEquals(
                x.data, Solvers.solve(SylvesterEquation.of(a, b, c)).x().dense().data, 1e-10);
    }

    /** X is a Cauchy matrix, whose determinant is known and whose small eigenvalues vanish in X's own rounding. */
    @Test
    void factorKeepsTheSmallSingularValues() {
        int n = 14;
        double[] poles = IntStream.rangeClosed(1, n).mapToDouble(i -> -i).toArray();
        var ones = new double[n];
        Arrays.fill(ones, 1);
        double logDeterminant = 0;
        for (int i = 1; i <= n; i++) {
            for (int j = 1; j <= n; j++) {
                logDeterminant += (i == j ? 0 : Math.log(Math.abs(i - j))) - Math.log(i + j);
            }
        }
        Matrix z = Solvers.solve(LyapunovEquation.forFactor(
                        Matrix.of(Dense.diagonal(poles)), Matrix.row(ones).transpose()))
                .z();
        assertEquals(logDeterminant, 2 * Mat.of(z).lu().logAbsDeterminant(), 1e-5);
    }

    @Test
    void factorOfAwkwardPoles() {
        var seeded = new Seeded(2);
        var poles =
                List.of(new Complex(-0.5, 1e-9), Complex.real(-1 + 1e-8), Complex.real(-1e-7), new Complex(-1e-6, 0.9));
        StateSpace model = seeded.withPoles(poles, 1, 9);
        for (TimeBase time : List.of(TimeBase.CONTINUOUS, TimeBase.sampled(1))) {
            var problem = Gramians.of(model.withTime(time));
            assertEquals(0, problem.check(Solvers.solve(problem)).residual().orElseThrow(), 1e-14);
        }
    }
}
