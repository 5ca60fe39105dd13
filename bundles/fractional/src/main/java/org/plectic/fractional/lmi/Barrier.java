package org.plectic.fractional.lmi;

import static org.plectic.linalg.algebra.Mats.column;
import static org.plectic.linalg.algebra.Mats.diag;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.stacked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plectic.api.NotConvergedException;
import org.plectic.api.lmi.LmiFeasibility;
import org.plectic.api.lmi.MatrixInequality;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Triangular;
import org.plectic.linalg.algebra.CholeskyFactors;
import org.plectic.linalg.algebra.Mat;

/**
 * The function −wt − Σ log det(F(x) − tI) − log(1 − ‖x‖²) of y = (x, t), in units that make the radius and the size of
 * the data 1.
 */
final class Barrier {
    private static final int MOST_HALVINGS = 60;

    private final List<Slack> slacks = new ArrayList<>();
    private final int unknowns;
    private final double radius;
    private final double unit;

    /** A point inside the domain, with the factor of each slack matrix there. */
    record Point(double[] y, List<CholeskyFactors> factors, double room) {
        double margin() {
            return y[y.length - 1];
        }

        double logVolume() {
            return factors.stream().mapToDouble(CholeskyFactors::logDeterminant).sum() + Math.log(room);
        }
    }

    /** Newton's step, and its length in the barrier's own metric. */
    record Direction(double[] step, double decrement) {}

    Barrier(LmiFeasibility problem) {
        unknowns = problem.unknowns();
        radius = problem.radius();
        double size = Double.MIN_NORMAL;
        for (MatrixInequality inequality : problem.inequalities()) {
            double largest = inequality.coefficients().stream()
                    .mapToDouble(Matrix::norm)
                    .max()
                    .orElse(0);
            size = Math.max(size, inequality.constant().norm() + radius * largest);
        }
        unit = size;
        for (MatrixInequality inequality : problem.inequalities()) {
            var terms = new ArrayList<Mat>();
            inequality.coefficients().forEach(term -> terms.add(Mat.of(term).times(radius / unit)));
            terms.add(eye(inequality.order()).negated());
            slacks.add(new Slack(Mat.of(inequality.constant()).times(1 / unit), terms));
        }
    }

    /** The duality gap on the central path is this over the weight. */
    double degree() {
        return 1.0 + slacks.stream().mapToInt(Slack::order).sum();
    }

    /** The problem's margin for a margin of 1 here. */
    double unit() {
        return unit;
    }

    double[] unknowns(Point point) {
        return Arrays.stream(point.y(), 0, unknowns).map(x -> radius * x).toArray();
    }

    Point start() {
        var y = new double[unknowns + 1];
        y[unknowns] = -2;
        return at(y).orElseThrow();
    }

    /**
     * The Hessian is JᵀJ, where J stacks the whitened coefficients. Near the boundary it is too ill-conditioned to form,
     * so its factor comes from a QR decomposition of J.
     */
    Direction newton(Point point, double weight) {
        var descent = new double[unknowns + 1];
        descent[unknowns] = weight;
        var blocks = new ArrayList<Mat>();
        for (int k = 0; k < slacks.size(); k++) {
            blocks.add(slacks.get(k).whitenedTerms(point.factors().get(k), descent));
        }
        var ball = new double[unknowns + 1];
        var outward = new double[unknowns + 1];
        for (int i = 0; i < unknowns; i++) {
            ball[i] = Math.sqrt(2 / point.room());
            outward[i] = 2 * point.y()[i] / point.room();
            descent[i] -= outward[i];
        }
        blocks.add(diag(ball));
        blocks.add(column(outward).t());
        Triangular factor =
                Triangular.upper(stacked(blocks.toArray(Mat[]::new)).qr().r().toReal());
        double[] whitened = factor.transposed().solve(descent);
        return new Direction(factor.solve(whitened), Norms.length(whitened));
    }

    /** Halves the step until the barrier falls by a fair part of what its slope promises. */
    Point search(Point from, Direction direction, double weight) {
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            double[] y = from.y().clone();
            for (int i = 0; i < y.length; i++) {
                y[i] += length * direction.step()[i];
            }
            double promised = length * direction.decrement() * direction.decrement();
            Optional<Point> better = at(y).filter(to ->
                    weight * (to.margin() - from.margin()) + to.logVolume() - from.logVolume() >= promised / 10);
            if (better.isPresent()) {
                return better.get();
            }
        }
        throw new NotConvergedException("Rounding stopped the barrier method before the margin's sign was known.");
    }

    private Optional<Point> at(double[] y) {
        double room = 1 - Arrays.stream(y, 0, unknowns).map(x -> x * x).sum();
        var factors = new ArrayList<CholeskyFactors>();
        for (int k = 0; k < slacks.size() && room > 0 && factors.size() == k; k++) {
            slacks.get(k).at(y).cholesky().ifPresent(factors::add);
        }
        return factors.size() == slacks.size() ? Optional.of(new Point(y, factors, room)) : Optional.empty();
    }
}
