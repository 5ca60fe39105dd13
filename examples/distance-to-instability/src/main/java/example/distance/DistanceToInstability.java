package example.distance;

import java.util.stream.IntStream;
import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/** How small a complex perturbation of A, in the 2-norm, can make ẋ = Ax unstable (Van Loan, 1985). */
public record DistanceToInstability(Matrix a) implements Problem<Margin> {
    /** Refuses a matrix that is not square or not real. */
    public DistanceToInstability {
        Require.square("A", Require.real("A", a));
    }

    /** Shifting A by the mean of its diagonal makes its trace 0, and such a matrix is not stable. */
    @Override
    public Check check(Margin margin) {
        double shift = Math.abs(IntStream.range(0, a.rows())
                .mapToDouble(k -> a.get(k, k))
                .average()
                .orElse(0));
        return Check.that(
                margin.distance() >= 0 && margin.distance() <= shift * (1 + 1e-8),
                "the distance is negative, or a mere shift of A is smaller");
    }
}
