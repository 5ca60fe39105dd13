package org.plectic.api.lmi;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.plectic.api.Check;
import org.plectic.api.InvalidInputException;
import org.plectic.api.Problem;

/** Whether some x within a given distance of 0 satisfies all of several linear matrix inequalities. */
public final class LmiFeasibility implements Problem<LmiVerdict> {
    private final List<MatrixInequality> inequalities;
    private final double radius;

    private LmiFeasibility(List<MatrixInequality> inequalities, double radius) {
        this.inequalities = List.copyOf(inequalities);
        this.radius = radius;
        long counts = inequalities.stream()
                .map(each -> each.coefficients().size())
                .distinct()
                .count();
        if (counts != 1) {
            throw new InvalidInputException("There must be at least one inequality, and all need the same unknowns.");
        }
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new InvalidInputException("The radius is " + radius + ", and must be positive and finite.");
        }
    }

    /** Asks for a solution of Euclidean length at most {@code radius}. Where every F₀ is 0, any radius will do. */
    public static LmiFeasibility of(List<MatrixInequality> inequalities, double radius) {
        return new LmiFeasibility(inequalities, radius);
    }

    /** The inequalities. */
    public List<MatrixInequality> inequalities() {
        return inequalities;
    }

    /** The bound on the length of x. */
    public double radius() {
        return radius;
    }

    /** The number of unknowns. */
    public int unknowns() {
        return inequalities.get(0).coefficients().size();
    }

    @Override
    public String title() {
        return "LMI feasibility";
    }

    /** At a solution, every F(x) must have a Cholesky factor. */
    @Override
    public Check check(LmiVerdict verdict) {
        if (!verdict.isFeasible()) {
            return Check.passed();
        }
        double[] x = verdict.solution().orElseThrow();
        if (x.length != unknowns() || !Arrays.stream(x).allMatch(Double::isFinite)) {
            return Check.failed("the solution is not one finite number for each unknown");
        }
        return Check.that(inequalities.stream().allMatch(each -> isDefinite(each.at(x))), "an inequality is violated");
    }

    private static boolean isDefinite(DMatrixRMaj f) {
        return f.numRows == 0 || DecompositionFactory_DDRM.chol(f.numRows, true).decompose(f);
    }
}
