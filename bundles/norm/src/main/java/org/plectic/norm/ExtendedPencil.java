package org.plectic.norm;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.norm.level.LevelSearch;
import org.plectic.norm.model.Fits;

/**
 * Tests each level on the extended skew-Hamiltonian/Hamiltonian pencil, which inverts neither E nor γ²I − DᵀD. Such a
 * test is expensive, so Newton steps raise each level to a local maximum first.
 */
@Component
@Published(
        id = "norm.pencil",
        solves = PeakGain.class,
        summary = "Level sets on the extended skew-Hamiltonian/Hamiltonian pencil, which inverts nothing.",
        reference = "Benner, Sima and Voigt, 2012; Voigt and Benner, 2011",
        cost = "O(n³), mostly one pencil of order 2(n + max(m, p))")
public final class ExtendedPencil implements Solver<PeakGain, Peak> {
    @Override
    public Fit fit(PeakGain problem) {
        return Fits.withLevelTests(problem.model(), 5);
    }

    @Override
    public Peak solve(PeakGain problem, SolveContext context) {
        return LevelSearch.peak(
                problem,
                LevelSearch.Variant.CLIMBING_ON_PENCIL,
                context,
                gain -> LevelSet.raise(gain, problem.tolerance(), context));
    }
}
