package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.fromRows;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Blocks.stacked;
import static org.plectic.linalg.Blocks.twoByTwo;
import static org.plectic.linalg.Dense.diagonal;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.outerGram;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.Solution;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.staircase.Consistency;
import org.plectic.api.staircase.ConsistentValues;
import org.plectic.api.staircase.EvenStaircase;
import org.plectic.api.staircase.StaircaseForm;
import org.plectic.api.staircase.StructuredPencil;
import org.plectic.linalg.algebra.Mat;
import org.plectic.staircase.even.Star;
import org.plectic.staircase.even.SymplecticReduction;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class StaircaseTest {
    /** The pencil of an optimal control problem whose inputs are free of cost. */
    static StructuredPencil cheapControl(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj q) {
        int n = a.numRows;
        int m = b.numCols;
        DMatrixRMaj coupling = stacked(zeros(n, m), b);
        DMatrixRMaj hamiltonian = twoByTwo(q, transpose(a), a, zeros(n, n));
        return StructuredPencil.of(
                Matrix.of(blockDiagonal(negated(SymplecticReduction.j(n).toReal()), zeros(m, m))),
                Matrix.of(twoByTwo(hamiltonian, coupling, transpose(coupling), zeros(m, m))));
    }

    private static void assertForm(StructuredPencil pencil, StaircaseForm form, double tolerance) {
        Mat u = Mat.of(form.u());
        for (Function<StructuredPencil, Matrix> part :
                List.<Function<StructuredPencil, Matrix>>of(StructuredPencil::n, StructuredPencil::m)) {
            Mat given = Mat.of(part.apply(pencil));
            Mat found = Mat.of(part.apply(form.pencil()));
            assertEquals(
                    0,
                    new Star(pencil.conjugates())
                            .congruence(given, u)
                            .minus(found)
                            .norm(),
                    tolerance * given.norm());
            assertEquals(
                    0,
                    found.block(form.coreTo(), u.rows(), form.coreFrom(), u.rows())
                            .norm());
        }
    }

    @Property(tries = 150, seed = "1")
    void recoversARandomKroneckerStructure(@ForAll long seed, @ForAll boolean singular) {
        var known = new KnownPencil(new Seeded(seed), 6, singular);
        Solution<StaircaseForm> solution = Solvers.solution(EvenStaircase.of(known.pencil));
        StaircaseForm form = solution.result();
        assertEquals(known.structure, form.structure());
        assertEquals(List.of(), solution.warnings());
        assertForm(known.pencil, form, 1e-11);
        assertEquals(1, Mat.of(form.u()).singularValues()[known.pencil.order() - 1], 1e-13);
    }

    @Property(tries = 20, seed = "2")
    void theSymplecticVariantKeepsJ(@ForAll long seed) {
        var seeded = new Seeded(seed);
        int pairs = 3 + seeded.random().nextInt(4);
        int inputs = 1 + seeded.random().nextInt(4);
        int order = 2 * pairs + inputs;
        DMatrixRMaj m = seeded.symmetric(order);
        setBlock(
                m,
                2 * pairs,
                2 * pairs,
                outerGram(seeded.gaussian(inputs, seeded.random().nextInt(inputs))));
        var pencil = StructuredPencil.of(
                Matrix.of(blockDiagonal(SymplecticReduction.j(pairs).toReal(), zeros(inputs, inputs))), Matrix.of(m));
        StaircaseForm form = Solvers.solve(EvenStaircase.of(pencil), "even-symplectic");
        assertEquals(Solvers.solve(EvenStaircase.of(pencil)).structure(), form.structure());
        assertForm(pencil, form, 1e-9);
        int finite = form.structure().finite();
        int rest = form.coreTo() - form.coreFrom() - finite;
        assertEquals(
                Matrix.of(blockDiagonal(SymplecticReduction.j(finite / 2).toReal(), zeros(rest, rest))),
                Matrix.of(block(
                        form.pencil().n().dense(), form.coreFrom(), form.coreTo(), form.coreFrom(), form.coreTo())));
    }

    @Test
    void aCloseDecisionIsAWarningAndTheToleranceSettlesIt() {
        var pencil = StructuredPencil.of(Matrix.of(diagonal(1, 3e-14)), Matrix.identity(2));
        Solution<StaircaseForm> automatic = Solvers.solution(EvenStaircase.of(pencil));
        assertEquals(2, automatic.result().structure().finite());
        assertTrue(automatic.warnings().get(0).contains("3.0e-14 was kept"));
        Solution<StaircaseForm> coarse =
                Solvers.solution(EvenStaircase.of(pencil).withTolerance(1e-10));
        assertEquals(1, coarse.result().structure().finite());
        assertEquals(1 / 3e-14, coarse.result().decisions().get(0).gap(), 1);
        assertEquals(List.of(), coarse.warnings());
    }

    @Test
    void theZeroPencilIsAllSingular() {
        var pencil = StructuredPencil.of(Matrix.zeros(2, 2), Matrix.zeros(2, 2));
        assertEquals(
                List.of(0, 0),
                Solvers.solve(EvenStaircase.of(pencil)).structure().minimalIndices());
    }

    /** Minimizing the integral of x₁² + x₂² for a double integrator with a free input forces x₂ = ±x₁ in each mode. */
    @Test
    void boundaryValuesOfASingularArc() {
        StructuredPencil pencil =
                cheapControl(fromRows(new double[][] {{0, 1}, {0, 0}}), columns(identity(2), 1, 2), identity(2));
        Consistency all = Solvers.solve(ConsistentValues.of(pencil).withBoundaryValue(Matrix.row(1, -1, 1, 0, 1)));
        assertTrue(all.isConsistent());
        assertEquals(3, all.conditions().rows());
        KnownPencil.assertSpectrum(List.of(Complex.ONE, Complex.real(-1)), Matrix.identity(2), all.dynamics(), 1e-13);
        assertTrue(Solvers.solve(ConsistentValues.of(pencil).withBoundaryValue(Matrix.row(3, 4)))
                .isConsistent());
        Consistency off = Solvers.solve(ConsistentValues.of(pencil).withBoundaryValue(Matrix.row(0, 0, 0, 2)));
        assertEquals(1, off.violation().orElseThrow(), 1e-13);
    }
}
