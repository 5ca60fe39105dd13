package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.plectic.linalg.Blocks.beside;
import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Blocks.stacked;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.zeros;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.staircase.MinimalModel;
import org.plectic.api.staircase.MinimalRealization;
import org.plectic.linalg.algebra.Realization;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;
import org.plectic.testkit.SparseModels;

class MinimalTest {
    /** Kalman's form: the model, modes that drive it and are not reached, and modes that it drives and are not seen. */
    static StateSpace padded(StateSpace model, List<Complex> unreached, List<Complex> unseen, Seeded seeded) {
        StateSpace first = seeded.withPoles(unseen, model.inputs(), model.outputs());
        StateSpace last = seeded.withPoles(unreached, model.inputs(), model.outputs());
        DMatrixRMaj a =
                blockDiagonal(first.a().dense(), model.a().dense(), last.a().dense());
        int k = first.states();
        setBlock(a, 0, k, scaled(0.2, seeded.gaussian(k, model.states())));
        setBlock(a, k, k + model.states(), scaled(0.2, seeded.gaussian(model.states(), last.states())));
        DMatrixRMaj b = stacked(first.b().dense(), model.b().dense(), zeros(last.states(), model.inputs()));
        DMatrixRMaj c =
                beside(zeros(model.outputs(), k), model.c().dense(), last.c().dense());
        return Responses.mixed(model.withRealization(a, b, c, model.d().dense()), seeded);
    }

    @Property(tries = 20, seed = "1")
    void findsHiddenModesInAnyUnits(@ForAll long seed) {
        var seeded = new Seeded(seed);
        int signals = 1 + seeded.random().nextInt(3);
        StateSpace model = seeded.stable(1 + seeded.random().nextInt(40), signals, signals);
        StateSpace padded = padded(
                model,
                List.of(Complex.real(1.5), new Complex(-3, 4)),
                List.of(Complex.ZERO, Complex.real(-20)),
                seeded);
        MinimalModel minimal = Solvers.solve(MinimalRealization.of(seeded.rescaled(padded, 25)));
        assertEquals(3, minimal.unreachable().size());
        assertEquals(2, minimal.unobservable().size());
        Responses.assertSame(model, minimal.model(), 1e-9);
    }

    @Property(tries = 20, seed = "2")
    void twoCopiesInParallelAreOne(@ForAll long seed) {
        var seeded = new Seeded(seed);
        StateSpace model = seeded.stable(1 + seeded.random().nextInt(15), 2, 2);
        StateSpace twice = Responses.mixed(model.plus(model), seeded);
        StateSpace minimal = Solvers.solve(MinimalRealization.of(twice)).model();
        assertEquals(model.states(), minimal.states());
        Responses.assertSame(twice, minimal, 1e-9);
        StateSpace nothing = Responses.mixed(model.minus(model), seeded);
        assertEquals(0, Solvers.solve(MinimalRealization.of(nothing)).model().states());
    }

    @Property(tries = 20, seed = "6")
    void aModelInSeriesWithItsInverseHasNoStates(@ForAll long seed) {
        StateSpace model = new Seeded(seed).stable(4, 1, 1).withD(Matrix.row(1));
        Realization g = Realization.of(model);
        var inverse = new Realization(g.a().minus(g.b().times(g.c())), g.b(), g.c().negated(), g.d());
        StateSpace one = Solvers.solve(MinimalRealization.of(Responses.series(model, inverse.toModel())))
                .model();
        assertEquals(0, one.states());
        assertEquals(Matrix.row(1), one.d());
    }

    @Property(tries = 20, seed = "3")
    void stableModesCanStay(@ForAll long seed) {
        var seeded = new Seeded(seed);
        StateSpace model = seeded.stable(12, 1, 1, TimeBase.sampled(0.1));
        StateSpace padded =
                padded(model, List.of(Complex.real(-1.25), Complex.real(0.1)), List.of(Complex.ONE), seeded);
        MinimalModel minimal = Solvers.solve(MinimalRealization.ofUnstableModes(padded));
        assertEquals(13, minimal.model().states());
        assertEquals(-1.25, minimal.unreachable().get(0).re(), 1e-10);
        assertEquals(1, minimal.unobservable().get(0).re(), 1e-10);
        Responses.assertSame(model, minimal.model(), 1e-9);
    }

    @Property(tries = 20, seed = "4")
    void aDescriptorModelKeepsOnlyItsPolynomial(@ForAll long seed) {
        var seeded = new Seeded(seed);
        StateSpace padded = padded(seeded.stable(6, 2, 2), List.of(Complex.real(2)), List.of(Complex.ZERO), seeded);
        StateSpace proper = seeded.asDescriptor(padded, 1, 3);
        StateSpace minimal = Solvers.solve(MinimalRealization.of(proper)).model();
        assertEquals(6, minimal.states());
        assertFalse(minimal.isDescriptor());
        StateSpace improper = Responses.mixed(proper.plus(Responses.chain(2, 2, 2, seeded)), seeded);
        minimal = Solvers.solve(MinimalRealization.of(improper)).model();
        assertEquals(8, minimal.states());
        Responses.assertSame(improper, minimal, 1e-8);
    }

    @Test
    void halfOfADoubleIntegratorStaysAnIntegrator() {
        StateSpace model =
                StateSpace.of(new double[][] {{0, 1}, {0, 0}}, new double[][] {{0}, {1}}, new double[][] {{0, 1}});
        var problem = MinimalRealization.ofUnstableModes(Responses.mixed(model, new Seeded(5)));
        StateSpace minimal = Solvers.solve(problem).model();
        assertEquals(Matrix.zeros(1, 1), minimal.a());
        Responses.assertSame(model, minimal, 1e-13);
    }

    /** Dividing by such an E leaves noise where the equations of the undriven modes had zeros. */
    @Test
    void aMassMatrixDoesNotRevealHiddenModes() {
        for (double frequency : new double[] {0, 40}) {
            Matrix a = Matrix.of(new double[][] {{0, frequency}, {-frequency, 0}});
            var undriven = StateSpace.of(a, Matrix.zeros(2, 2), Matrix.of(new double[][] {{1, 0}, {0, 0}, {0, 0}}));
            StateSpace model = SparseModels.withMass(SparseModels.heat(8, 10).plus(undriven), 1);
            assertEquals(
                    2,
                    Solvers.solve(MinimalRealization.ofUnstableModes(model))
                            .hidden()
                            .size());
        }
    }

    /** Heating a rod at a third of its length misses every third mode. The response fades below rounding. */
    @Test
    void aRodHasTheModesThatItsHeaterMisses() {
        int n = 59;
        DMatrixRMaj a = scaled(-2, identity(n));
        for (int i = 0; i + 1 < n; i++) {
            a.set(i, i + 1, 1);
            a.set(i + 1, i, 1);
        }
        StateSpace model = StateSpace.of(a, columns(identity(n), 19, 20), rows(identity(n), n - 1, n));
        assertEquals(
                19, Solvers.solve(MinimalRealization.of(model)).unreachable().size());
    }

    @Test
    void aCoarseToleranceDropsAWeakModeQuietly() {
        StateSpace model = StateSpace.of(
                new double[][] {{-1, 0}, {0, -2}}, new double[][] {{1}, {1e-12}}, new double[][] {{1, 1}});
        var solution = Solvers.solution(
                MinimalRealization.of(Responses.mixed(model, new Seeded(7))).withTolerance(1e-8));
        assertEquals(-2, solution.result().unreachable().get(0).re(), 1e-10);
        assertEquals(List.of(), solution.warnings());
    }

    @Test
    void aWeakUnstableModeIsNotHidden() {
        StateSpace model =
                StateSpace.of(new double[][] {{-1, 0}, {0, 1}}, new double[][] {{1}, {1e-18}}, new double[][] {{1, 1}});
        assertSame(model, Solvers.solve(MinimalRealization.of(model)).model());
    }

    @Test
    void aCascadeOverSixteenDecadesIsMinimal() {
        int n = 17;
        DMatrixRMaj a = zeros(n, n);
        for (int i = 0; i < n; i++) {
            a.set(i, i, -Math.pow(10, 8 - i));
            if (i > 0) {
                a.set(i, i - 1, -a.get(i, i));
            }
        }
        StateSpace model = StateSpace.of(a, columns(identity(n), 0, 1), rows(identity(n), n - 1, n));
        assertEquals(n, Solvers.solve(MinimalRealization.of(model)).model().states());
    }
}
