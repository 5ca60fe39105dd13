package org.plectic.staircase;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.staircase.Consistency;
import org.plectic.api.staircase.ConsistentValues;
import org.plectic.api.staircase.DeflatedPencil;
import org.plectic.api.staircase.Deflation;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.SvdFactors;
import org.plectic.staircase.common.Costs;
import org.plectic.staircase.common.Ranks;

/** The solutions of Nż = Mz fill the deflating subspace of the finite eigenvalues, and move in it as the deflated pencil says. */
@Component
@Published(
        id = "staircase.consistency",
        solves = ConsistentValues.class,
        summary = "The conditions on the boundary values of an optimal control problem's pencil.",
        reference = "Byers, Mehrmann and Xu, 2005",
        cost = "O(n³)")
public final class BoundaryValues implements Solver<ConsistentValues, Consistency> {
    @Override
    public Fit fit(ConsistentValues problem) {
        return Costs.dense(problem.pencil().order(), 60);
    }

    @Override
    public Consistency solve(ConsistentValues problem, SolveContext context) {
        int order = problem.pencil().order();
        DeflatedPencil part = context.solve(Deflation.of(problem.pencil()).withTolerance(problem.tolerance()));
        Mat v = Mat.of(part.v());
        Mat q = v.qr().fullQ();
        Mat basis = q.columns(0, part.order());
        Mat r = basis.h().times(v);
        Mat moved = r.times(Mat.of(part.n()).solve(Mat.of(part.m())));
        Mat dynamics = r.lu().solveRight(moved);

        var ranks = new Ranks(problem.tolerance(), order);
        OptionalDouble violation = problem.boundaryValue().stream()
                .mapToDouble(value -> distance(Mat.of(value), basis, ranks))
                .findFirst();
        return new Consistency(
                q.columns(part.order(), order).h().toMatrix(),
                basis.toMatrix(),
                dynamics.toMatrix(),
                violation,
                Stream.concat(part.decisions().stream(), ranks.report(context).stream())
                        .toList());
    }

    /** The distance of a vector from what the first rows of the basis span, over its length. */
    private static double distance(Mat value, Mat basis, Ranks ranks) {
        int given = value.rows();
        SvdFactors svd = basis.rows(0, given).fullSvd();
        int rank = ranks.decide("the given entries of a solution", svd.values(), 1, Double.POSITIVE_INFINITY);
        double outside = svd.u().columns(rank, given).h().times(value).norm();
        return outside == 0 ? 0 : outside / value.norm();
    }
}
