package org.plectic.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;

class FrequencyResponseTest {
    private static final Complex POINT = new Complex(0.3, 1.7);

    private final Random random = new Random(1);

    @Test
    void agreesWithADenseSolveForEveryShape() {
        for (int[] shape : new int[][] {{0, 2, 1}, {1, 1, 1}, {2, 1, 3}, {9, 3, 2}, {12, 2, 4}}) {
            StateSpace standard = model(shape[0], shape[1], shape[2]);
            for (StateSpace model : List.of(standard, standard.withE(Matrix.of(gaussian(shape[0], shape[0]))))) {
                assertClose(dense(model, POINT), FrequencyResponse.of(model).at(POINT), 1e-11);
            }
        }
    }

    @Test
    void takesASchurFormThatIsAtHand() {
        StateSpace model = model(8, 2, 3);
        var response = FrequencyResponse.of(
                RealSchur.of(model.a().dense()),
                model.b().dense(),
                model.c().dense(),
                model.d().dense());
        assertClose(dense(model, POINT), response.at(POINT), 1e-11);
    }

    @Test
    void taylorCoefficientsPredictANearbyPoint() {
        StateSpace model = model(7, 2, 3).withE(Matrix.of(gaussian(7, 7)));
        var step = new Complex(1e-4, -2e-4);
        ZMatrixRMaj[] terms = FrequencyResponse.of(model).taylorCoefficients(POINT, 3);
        ZMatrixRMaj sum = terms[3];
        for (int k = 2; k >= 0; k--) {
            sum = ComplexDense.plus(terms[k], ComplexDense.scaled(step, sum));
        }
        assertClose(dense(model, POINT.plus(step)), sum, 1e-11);
    }

    @Test
    void theGainAtAPoleIsInfinite() {
        var integrator = StateSpace.of(Matrix.row(0), Matrix.row(1), Matrix.row(1));
        assertEquals(Double.POSITIVE_INFINITY, FrequencyResponse.of(integrator).gain(Complex.ZERO));
        assertEquals(0.5, FrequencyResponse.of(integrator).gain(Complex.imaginary(2)));
    }

    private StateSpace model(int n, int m, int p) {
        return StateSpace.of(gaussian(n, n), gaussian(n, m), gaussian(p, n), gaussian(p, m));
    }

    private DMatrixRMaj gaussian(int rows, int columns) {
        var matrix = new DMatrixRMaj(rows, columns);
        Arrays.setAll(matrix.data, k -> random.nextGaussian());
        return matrix;
    }

    private static ZMatrixRMaj dense(StateSpace model, Complex s) {
        ZMatrixRMaj response = model.d().complex();
        if (model.states() > 0) {
            ZMatrixRMaj pencil = ComplexDense.minus(
                    ComplexDense.scaled(s, model.eOrIdentity().complex()),
                    model.a().complex());
            var state = new ZMatrixRMaj(model.states(), model.inputs());
            CommonOps_ZDRM.solve(pencil, model.b().complex(), state);
            CommonOps_ZDRM.multAdd(model.c().complex(), state, response);
        }
        return response;
    }

    private static void assertClose(ZMatrixRMaj expected, ZMatrixRMaj actual, double tolerance) {
        assertEquals(0, Norms.frobenius(ComplexDense.minus(expected, actual)), tolerance * Norms.frobenius(expected));
    }
}
