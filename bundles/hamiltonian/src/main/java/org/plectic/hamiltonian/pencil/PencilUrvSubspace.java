package org.plectic.hamiltonian.pencil;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.DeflatingSubspace;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.hamiltonian.matrix.Bases;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * The stable deflating subspace from the decomposition of {@link PencilUrv}, by reordering the pencil of twice the order
 * that it makes block triangular. Whether an eigenvalue is imaginary is decided by the structure, not by a tolerance.
 *
 * <p>A complex pencil has its eigenvalues from the real embedding, and the basis from its own complex Schur form.
 */
@Component
@Published(
        id = PencilUrv.ID,
        solves = DeflatingSubspace.class,
        summary = PencilUrv.SUMMARY,
        reference = PencilUrv.REFERENCE,
        cost = "O(n³)",
        limits = PencilUrv.LIMITS)
public final class PencilUrvSubspace implements Solver<DeflatingSubspace, Subspace> {
    @Override
    public Fit fit(DeflatingSubspace problem) {
        return PencilUrv.fit(problem.pencil().order(), problem.pencil().isComplex(), 4);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WorkingPencil.RANK_TOLERANCE);
    }

    @Override
    public Subspace solve(DeflatingSubspace problem, SolveContext context) {
        Subspace subspace = stableSubspace(problem, context);
        double largest =
                subspace.eigenvalues().stream().mapToDouble(Complex::abs).max().orElse(0);
        double error = subspace.spectrum().errorScale();
        double reach = Math.sqrt(error * Math.max(largest, error / Rounding.EPSILON));
        subspace.eigenvalues().stream()
                .filter(value -> -value.re() <= reach)
                .max(Comparator.comparingDouble(Complex::re))
                .ifPresent(value -> context.warn(String.format(
                        Locale.ROOT,
                        "An eigenvalue lies only %.1e from the imaginary axis. Rounding can split a double eigenvalue on"
                                + " the axis that far, and the subspace may then have only half its digits.",
                        -value.re())));
        return subspace;
    }

    private static Subspace stableSubspace(DeflatingSubspace problem, SolveContext context) {
        WorkingPencil working =
                WorkingPencil.balanced(problem.pencil(), context).ofIndexOne(context);
        EvenPencil pencil = working.pencil();
        Runnable checkpoint = context::checkpoint;
        if (pencil.n().isZero()) {
            return Subspace.of(Matrix.zeros(problem.pencil().order(), 0), List.of(), working.spectrum(List.of()));
        }
        if (pencil.isComplex()) {
            return subspace(
                    working,
                    RealEmbedding.eigenvalues(pencil, checkpoint),
                    k -> StableSpan.of(pencil.n(), pencil.m(), k, checkpoint));
        }
        var urv = new GeneralizedUrv(pencil, working.kernel(), GeneralizedUrv.Extent.WHOLE_BASES, checkpoint);
        return subspace(working, Spectra.roots(urv.squares()), k -> StableSpan.of(pencil, urv, k, checkpoint));
    }

    private static Subspace subspace(WorkingPencil working, List<Complex> values, IntFunction<Mat> spanOfDimension) {
        Spectrum spectrum = working.spectrum(values);
        for (Complex value : spectrum.eigenvalues()) {
            if (value.re() == 0) {
                throw new NoSolutionException(String.format(
                        Locale.ROOT,
                        "The pencil has the eigenvalue %.6gi on the imaginary axis, so no stable subspace holds half"
                                + " of its finite eigenvalues.",
                        value.im()));
            }
        }
        List<Complex> stable =
                spectrum.eigenvalues().stream().filter(value -> value.re() < 0).toList();
        Mat basis = Bases.orthonormal(spanOfDimension.apply(stable.size())).columns(0, stable.size());
        return Subspace.of(Bases.orthonormal(working.restore(basis)).toMatrix(), stable, spectrum);
    }
}
