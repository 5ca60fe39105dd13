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

/** Newton's iteration Z ← (Z/c + cYZ⁻¹Y)/2 for the sign function of the pencil, with c from the determinants. */
@Component
@Published(
        id = "riccati.sign",
        solves = RiccatiEquation.class,
        summary = "Newton's iteration for the sign function of the Hamiltonian pencil, with determinantal scaling.",
        reference = "Roberts, 1980; Byers, 1987; Gardiner and Laub, 1986",
        cost = "16n³ a step, 37n³ with E or in discrete time",
        limits = "Inverts R. Loses digits where an iterate is ill-conditioned, and fails on the stability boundary.")
public final class SignFunction implements Solver<RiccatiEquation, RiccatiSolution> {
    @Override
    public Fit fit(RiccatiEquation problem) {
        return Driver.fit(problem, Fit::fallback, 400, 50);
    }

    @Override
    public List<Option<?>> options() {
        return Driver.OPTIONS;
    }

    @Override
    public RiccatiSolution solve(RiccatiEquation problem, SolveContext context) {
        return new Driver(problem, context).solve((equation, scaling) -> {
            boolean plain = equation.e() == null && !equation.discrete();
            return sign(Pencil.forSignFunction(equation), plain, context).solutionFromSign(equation);
        });
    }

    /** Where Y is the identity, the iterates are Hamiltonian and are kept so. */
    private static Pencil sign(Pencil pencil, boolean hamiltonian, SolveContext context) {
        DMatrixRMaj y = pencil.y();
        DMatrixRMaj z = pencil.z();
        var yFactors = Lu.of(y);
        var convergence = new Convergence(context);
        double change;
        do {
            var factors = Lu.of(z);
            double c = Pencil.meanModulus(factors, yFactors, z.numRows);
            DMatrixRMaj inverse = hamiltonian ? madeHamiltonian(factors.inverse()) : Dense.times(y, factors.solve(y));
            change = Norms.frobenius(Dense.combination(1 / c, z, -c, inverse)) / (Norms.frobenius(z) / c);
            z = Dense.combination(0.5 / c, z, 0.5 * c, inverse);
        } while (!convergence.isReachedAt(change));
        return new Pencil(z, y);
    }

    private static DMatrixRMaj madeHamiltonian(DMatrixRMaj h) {
        int n = h.numRows / 2;
        DMatrixRMaj a = Dense.combination(
                0.5, Blocks.block(h, 0, n, 0, n), -0.5, Dense.transpose(Blocks.block(h, n, 2 * n, n, 2 * n)));
        return Blocks.twoByTwo(
                a,
                Dense.symmetricPart(Blocks.block(h, 0, n, n, 2 * n)),
                Dense.symmetricPart(Blocks.block(h, n, 2 * n, 0, n)),
                Dense.negated(Dense.transpose(a)));
    }
}
