package org.plectic.norm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.Dense.congruence;
import static org.plectic.linalg.Dense.diagonal;
import static org.plectic.linalg.Dense.zeros;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.poles.PoleMap;
import org.plectic.api.poles.Poles;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class DensePolesTest {
    private static PoleMap poles(double[]... a) {
        int n = a.length;
        StateSpace model = StateSpace.of(Matrix.of(a), Matrix.zeros(n, 0), Matrix.zeros(0, n));
        return Solvers.solve(Poles.of(Models.mixed(model, 1)));
    }

    @Test
    void eachPoleIsOnItsSideWithTheLeastStableFirst() {
        List<Complex> given =
                List.of(Complex.real(-3), new Complex(-1e-9, 1), Complex.imaginary(2), Complex.real(1e-9));
        PoleMap poles = Solvers.solve(Poles.of(new Seeded(1).withPoles(given, 1, 1)));
        assertEquals(
                List.of(3, 2, 1),
                List.of(
                        poles.stable().size(),
                        poles.onBoundary().size(),
                        poles.unstable().size()));
        assertEquals(-1e-9, poles.stable().get(0).re(), 1e-14);
    }

    @Test
    void roundingScattersATripleIntegratorButItStaysOnTheBoundary() {
        PoleMap poles =
                poles(new double[] {0, 1, 0, 0}, new double[] {0, 0, 1, 0}, new double[4], new double[] {0, 0, 0, -1});
        assertEquals(3, poles.onBoundary().size());
        assertEquals(1, poles.stable().size());
    }

    @Test
    void aDefectivePoleAwayFromTheBoundaryIsStable() {
        assertTrue(poles(new double[] {-0.01, 1, 0}, new double[] {0, -0.01, 1}, new double[] {0, 0, -0.01})
                .isStable());
    }

    @Test
    void aDescriptorModelListsItsFinitePoles() {
        var random = new Seeded(4);
        PoleMap poles = Solvers.solve(Poles.of(random.asDescriptor(random.stable(5, 1, 1, TimeBase.sampled(1)), 3, 1)));
        assertEquals(5, poles.all().size());
        assertTrue(poles.isStable());
    }

    @Test
    void anIllConditionedMassMatrixDoesNotBlurTheSlowPoles() {
        DMatrixRMaj q = new Seeded(2).orthogonal(3);
        StateSpace model = StateSpace.of(congruence(q, diagonal(-1e-8, -1, -1)), zeros(3, 0), zeros(0, 3))
                .withE(Matrix.of(congruence(q, diagonal(1, 1, 1e-10))));
        PoleMap poles = Solvers.solve(Poles.of(model));
        assertTrue(poles.isStable());
        assertEquals(-1e-8, poles.stable().get(0).re(), 1e-14);
    }
}
