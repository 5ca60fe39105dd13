package org.plectic.linalg.algebra;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.algebra.Operands.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Complex;

class RealizationTest {
    private static final Complex S = new Complex(0.3, 1.7);

    private final Operands operands = new Operands();
    private final Realization model = new Realization(
            operands.next(5, 5, false),
            operands.next(5, 2, false),
            operands.next(3, 5, false),
            operands.next(3, 2, false));

    @Test
    void aBilinearMapSubstitutesItsVariable() {
        for (BilinearMap map : List.of(
                BilinearMap.TO_CONTINUOUS,
                BilinearMap.TO_DISCRETE,
                BilinearMap.RECIPROCAL,
                new BilinearMap(2, -3, 5, 7).negated())) {
            assertClose(model.at(map.at(S)), map.applyTo(model).at(S));
            assertClose(model.at(S), map.inverse().applyTo(map.applyTo(model)).at(S));
        }
    }

    @Test
    void aPoleNearThePointThatGoesToInfinityIsRefused() {
        var nearMinusOne = new Realization(Mats.diag(-1 + 1e-9), Mats.eye(1), Mats.eye(1), Mats.eye(1));
        assertTrue(
                BilinearMap.TO_CONTINUOUS.applyIfConditioned(nearMinusOne, 1e-3).isEmpty());
        assertTrue(BilinearMap.TO_CONTINUOUS
                .negated()
                .applyIfConditioned(nearMinusOne, 1e-3)
                .isPresent());
    }

    @Test
    void changesOfCoordinatesKeepTheTransferFunction() {
        Mat t = operands.next(5, 5, false);
        assertClose(model.at(S), model.projected(t.inverse(), t).at(S));
        assertClose(
                model.at(S),
                model.withStatesScaled(new double[] {1, 8, 1e-3, 5, 2}).at(S));
        assertClose(model.at(S).t(), model.dual().at(S));
    }

    @Test
    void eliminatingSteadyStatesKeepsTheDcGain() {
        Realization slow = model.eliminated(2, model.a().block(2, 5, 2, 5).negated()::solve);
        assertClose(model.at(Complex.ZERO), slow.at(Complex.ZERO));
    }
}
