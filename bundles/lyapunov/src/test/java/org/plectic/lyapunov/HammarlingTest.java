package org.plectic.lyapunov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.lyapunov.GramianFactors;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class HammarlingTest {
    @Property(tries = 25, seed = "1")
    void factorsSolveBothEquations(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 45) int n,
            @ForAll @IntRange(min = 1, max = 4) int m,
            @ForAll boolean discrete,
            @ForAll @IntRange(min = 0, max = 2) int eKind) {
        var seeded = new Seeded(seed);
        StateSpace model = seeded.stable(n, m, 2, discrete ? TimeBase.sampled(1) : TimeBase.CONTINUOUS);
        if (eKind > 0) {
            DMatrixRMaj e = seeded.conditioned(n, eKind == 1 ? 1.5 : 1000);
            model = StateSpace.of(Matrix.of(Dense.times(e, model.a().dense())), model.b(), model.c())
                    .withTime(model.time())
                    .withE(Matrix.of(e));
        }
        var problem = Gramians.of(model);
        GramianFactors factors = Solvers.solve(problem, "hammarling");
        assertTrue(problem.check(factors).residual().orElseThrow() < 1e-14);
        var one = LyapunovEquation.forControllability(model);
        DMatrixRMaj x = Solvers.solve(one, "hammarling").x().dense();
        var full = LyapunovEquation.of(model.a(), one.q())
                .withE(model.eOrIdentity())
                .withDiscreteTime(discrete);
        DMatrixRMaj direct = Solvers.solve(full, "bartels-stewart").x().dense();
        assertEquals(0, Norms.frobenius(Dense.minus(x, direct)), 1e-8 * Norms.frobenius(x));
    }
}
