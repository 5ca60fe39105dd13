package org.plectic.riccati;

import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.algebra.Mat;
import org.plectic.riccati.driver.Driver;
import org.plectic.riccati.subspace.Pencil;
import org.plectic.riccati.subspace.SignConvergence;

/**
 * The sign iteration in pencil arithmetic. Orthonormal rows [Ỹ Z̃] with ỸZ = Z̃Y take the place of the inverse, and give
 * the pencil of the next Newton step up to a left factor, which leaves the right deflating subspaces alone.
 */
@Component
@Published(
        id = "riccati.inverse-free",
        solves = RiccatiEquation.class,
        summary = "The sign function of the Hamiltonian pencil by QR decompositions, without inverting an iterate.",
        reference = "Byers and Benner, 2003",
        cost = "130n³ a step",
        limits = "Inverts R. Fails on the stability boundary.")
public final class InverseFree implements Solver<RiccatiEquation, RiccatiSolution> {
    @Override
    public Fit fit(RiccatiEquation problem) {
        return Driver.fit(problem, Fit::fallback, 1500, 90);
    }

    @Override
    public List<Option<?>> options() {
        return Driver.OPTIONS;
    }

    @Override
    public RiccatiSolution solve(RiccatiEquation problem, SolveContext context) {
        return new Driver(problem, context)
                .solve((equation, scaling) ->
                        sign(Pencil.forSignFunction(equation), context).solutionFromSign(equation));
    }

    private static Pencil sign(Pencil pencil, SolveContext context) {
        Mat y = pencil.y();
        Mat z = pencil.z();
        int order = z.rows();
        Mat lastColumns = stacked(zeros(order, order), eye(order));
        var convergence = new SignConvergence(context);
        double change;
        do {
            // Dividing Z by c first, rather than the products, keeps the two halves of the QR decomposition alike.
            z = z.times(1 / Pencil.meanModulus(z.lu(), y.lu(), order));
            Mat annihilator = stacked(z.negated(), y).qr().qTimes(lastColumns);
            Mat yTilde = annihilator.rows(0, order).t();
            Mat zTilde = annihilator.rows(order, 2 * order).t();
            Mat zz = zTilde.times(z);
            Mat yy = yTilde.times(y);
            change = zz.minus(yy).norm() / zz.norm();
            z = zz.plus(yy).times(Math.sqrt(0.5));
            y = zTilde.times(y).times(Math.sqrt(2));
        } while (!convergence.isReachedAt(change));
        return new Pencil(z, y);
    }
}
