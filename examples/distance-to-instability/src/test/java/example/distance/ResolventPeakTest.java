package example.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Matrix;
import org.plectic.testkit.Solvers;

class ResolventPeakTest {
    @Test
    void aNormalMatrixIsAsFarAsItsNearestEigenvalue() {
        Margin margin = margin(new double[][] {{-0.5, 3}, {-3, -0.5}});

        assertEquals(0.5, margin.distance(), 1e-10);
        assertEquals(3, margin.frequency().orElseThrow(), 1e-4);
    }

    @Test
    void aJordanBlockIsMuchNearer() {
        double coupling = 100;
        double smallestSingularValue = 2 / (coupling + Math.hypot(coupling, 2));

        assertEquals(
                smallestSingularValue,
                margin(new double[][] {{-1, coupling}, {0, -1}}).distance(),
                1e-12);
    }

    @Test
    void anUnstableMatrixIsThereAlready() {
        assertEquals(0, margin(new double[][] {{-1, 0}, {0, 2}}).distance());
    }

    private static Margin margin(double[][] a) {
        return Solvers.solve(new DistanceToInstability(Matrix.of(a)));
    }
}
