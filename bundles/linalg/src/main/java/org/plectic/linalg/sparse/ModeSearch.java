package org.plectic.linalg.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;

/**
 * Finds the eigenvalues of a sparse pencil that are not stable, or shows that there are none.
 *
 * <p>It runs the ADI iteration on a random vector w. No step shrinks |yᵀw| for the left eigenvector y of such an
 * eigenvalue. So once w has shrunk to {@link KrylovSchur#RISK}, there is none but with that probability. Otherwise w
 * turns towards its eigenvector, which is then refined and deflated.
 */
public final class ModeSearch {
    private static final double TARGET = KrylovSchur.RISK * KrylovSchur.RISK;

    private final SparsePencil pencil;
    private final SolveContext context;
    private final Adi adi;
    private final double typicalRate;
    private final List<SparseMode> found = new ArrayList<>();
    private final List<Complex> examined = new ArrayList<>();
    private int shiftsLeft;

    /** A search that gives up after so many shifts. */
    public ModeSearch(SparsePencil pencil, int mostShifts, long seed, SolveContext context) {
        this.pencil = pencil;
        this.context = context;
        shiftsLeft = mostShifts;
        double[] w = Tall.gaussian(pencil.order(), new SplittableRandom(seed));
        typicalRate = Tall.length(pencil.timesA(w)) / Tall.length(pencil.timesE(w));
        adi = new Adi(pencil, new double[][] {w});
    }

    /** About the size of the faster poles. */
    public double typicalRate() {
        return typicalRate;
    }

    /** Whether every eigenvalue is stable but those that {@link #next} gave. */
    public boolean isComplete() {
        return adi.residual() <= TARGET;
    }

    /** Another mode that is unstable or on the boundary; empty if the search is complete or gives up. */
    public Optional<SparseMode> next() {
        while (!isComplete() && shiftsLeft-- > 0 && adi.residual() < 1e100) {
            context.progress(
                    () -> String.format(Locale.ROOT, "stability: residual %.0e of %.0e", adi.residual(), TARGET));
            Projection projection = adi.projection();
            Optional<SparseMode> mode = examine(projection);
            if (mode.isPresent() && !mode.get().isStable()) {
                deflate(mode.get());
                return mode;
            }
            Complex shift = mode.map(stable -> stable.pole().negate()).orElseGet(projection::bestShift);
            adi.stepWhileItPays(adi.factorize(shift), TARGET, columns -> removeFoundModes());
        }
        return Optional.empty();
    }

    private void deflate(SparseMode mode) {
        if (mode.isNearlyDefective(pencil)) {
            shiftsLeft = 0;
        } else {
            found.add(mode);
            removeFoundModes();
            adi.forgetDirections();
        }
    }

    private void removeFoundModes() {
        adi.changeResidual(w -> found.forEach(mode -> mode.removeFrom(w, pencil)));
    }

    /** Refines the first Ritz pair that is nearly an eigenpair, and is not clearly stable. */
    private Optional<SparseMode> examine(Projection projection) {
        RealSchur schur = RealSchur.of(projection.a().toReal());
        Mat vectors = Mat.of(schur.rightEigenvectors());
        for (int j = 0; j < vectors.columns(); j++) {
            Complex value = schur.eigenvalues().get(j);
            boolean tiny = value.abs() <= 1e-11 * typicalRate;
            if (value.im() < 0 || !(tiny || value.re() > -1e-7 * value.abs()) || wasExamined(value)) {
                continue;
            }
            ComplexVector x = projection.lift().apply(vectors.columns(j, j + 1));
            ComplexVector ex = x.map(pencil::timesE);
            double rest = x.map(pencil::timesA).plus(value.negate(), ex).length() / ex.length();
            if (tiny || rest < 1e-2 * value.abs()) {
                examined.add(value);
                return SparseMode.near(pencil, value, x)
                        .filter(mode -> found.stream().noneMatch(old -> isSame(old, mode)));
            }
        }
        return Optional.empty();
    }

    private boolean wasExamined(Complex value) {
        return examined.stream().anyMatch(old -> old.minus(value).abs() <= 1e-6 * value.abs());
    }

    private static boolean isSame(SparseMode one, SparseMode other) {
        return one.right().conjugate().dot(other.right()).abs() > 1 - 1e-8;
    }
}
