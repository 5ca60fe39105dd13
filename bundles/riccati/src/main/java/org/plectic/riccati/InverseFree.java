package org.plectic.riccati;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Qr;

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
        DMatrixRMaj y = pencil.y();
        DMatrixRMaj z = pencil.z();
        int order = z.numRows;
        DMatrixRMaj lastColumns = Blocks.stacked(Dense.zeros(order, order), Dense.identity(order));
        var convergence = new Convergence(context);
        double change;
        do {
            // Dividing Z by c first, rather than the products, keeps the two halves of the QR decomposition alike.
            z = Dense.scaled(1 / Pencil.meanModulus(Lu.of(z), Lu.of(y), order), z);
            DMatrixRMaj annihilator = Qr.of(Blocks.stacked(Dense.negated(z), y)).qTimes(lastColumns);
            DMatrixRMaj yTilde = Blocks.rows(annihilator, 0, order);
            DMatrixRMaj zTilde = Blocks.rows(annihilator, order, 2 * order);
            DMatrixRMaj zz = Dense.transposeTimes(zTilde, z);
            DMatrixRMaj yy = Dense.transposeTimes(yTilde, y);
            change = Norms.frobenius(Dense.minus(zz, yy)) / Norms.frobenius(zz);
            z = Dense.combination(Math.sqrt(0.5), zz, Math.sqrt(0.5), yy);
            y = Dense.scaled(Math.sqrt(2), Dense.transposeTimes(zTilde, y));
        } while (!convergence.isReachedAt(change));
        return new Pencil(z, y);
    }
}
