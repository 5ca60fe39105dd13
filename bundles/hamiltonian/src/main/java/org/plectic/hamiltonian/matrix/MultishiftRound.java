package org.plectic.hamiltonian.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.hamiltonian.symplectic.MultishiftStep;
import org.plectic.hamiltonian.symplectic.SymplecticQr;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.algebra.Rounding;

/** Ammar, Benner and Mehrmann's algorithm 2.3: multishift steps and deflations until n columns are invariant. */
final class MultishiftRound {
    private static final int MOST_STEPS_WITHOUT_DEFLATION = 30;
    /** After so many steps, each further one loosens the tolerance tenfold, up to the paper's half of the digits. */
    private static final int PATIENCE = 8;

    private static final int RESTART_PERIOD = 10;
    private static final Comparator<Complex> LARGEST_FIRST = Comparator.comparingDouble(value -> -value.abs());
    private static final double LOOSEST = Rounding.HALF_PRECISION;

    private final MultishiftStep step;
    private final double norm;
    private final List<Complex> missing;
    private final Random random;
    private boolean restart;

    /** The first round starts from a random vector, and later ones from the basis. */
    MultishiftRound(DMatrixRMaj h, DMatrixRMaj basis, List<Complex> wanted, int round) {
        step = new MultishiftStep(h, basis);
        norm = Norms.frobenius(h);
        missing = new ArrayList<>(wanted);
        random = new Random(round);
        restart = round == 0;
    }

    /** The new basis, unless the steps stall. */
    Optional<DMatrixRMaj> run(SolveContext context) {
        for (int stalled = 0; step.remaining() > 0; ) {
            context.progress(() -> step.remaining() + " columns left");
            if (deflate(Math.min(LOOSEST, 2 * Rounding.EPSILON * Math.pow(10, Math.max(0, stalled - PATIENCE))))) {
                stalled = 0;
            } else if (++stalled > MOST_STEPS_WITHOUT_DEFLATION) {
                return Optional.empty();
            } else {
                restart |= stalled % RESTART_PERIOD == 1 && onlyAxisIsLeft();
                restart = !step.apply(shifts(stalled), restart ? Optional.of(random) : Optional.empty());
            }
        }
        return Optional.of(SymplecticQr.isotropicBasis(step.basis(), RowKernels.plain()));
    }

    /** One step takes a random vector to the eigenvector of a Jordan block, and a second would leave only noise. */
    private boolean onlyAxisIsLeft() {
        return missing.stream().allMatch(value -> Math.abs(value.re()) <= Choice.DOUBLE * norm);
    }

    /**
     * The mirror images of what is missing, largest first.
     *
     * <p>Errors grow along a long Krylov sequence. So as the steps stall, more and more of the smaller missing eigenvalues
     * become shifts too, which leaves a short sequence.
     */
    private List<Complex> shifts(int stalled) {
        // Rounding may have taken one member of a nearly real conjugate pair.
        List<Complex> closed = missing.stream()
                .map(value -> missing.contains(value.conjugate()) ? value : Complex.real(value.re()))
                .sorted(LARGEST_FIRST)
                .toList();
        double leastKept =
                closed.get((closed.size() - 1) >> ((stalled - 1) / 2)).abs() - Choice.DOUBLE * norm;
        return Stream.concat(
                        closed.stream().map(Complex::negate), closed.stream().filter(value -> value.abs() < leastKept))
                .sorted(LARGEST_FIRST)
                .toList();
    }

    /** Splits off an invariant block, unless its eigenvalues are unwanted: then no step from it would lead away. */
    private boolean deflate(double tolerance) {
        DMatrixRMaj block = step.invariantBlock(tolerance * norm);
        if (block.numRows == 0) {
            return false;
        }
        var left = new ArrayList<>(missing);
        for (Complex value : RealSchur.eigenvaluesOf(block)) {
            Complex match = left.remove(Eigenvalues.nearest(left, value, new boolean[left.size()]));
            double distance = match.minus(value).abs();
            if (distance > LOOSEST * norm
                    && missing.stream().anyMatch(other -> other.plus(value).abs() < distance / 2)) {
                restart = true;
                return false;
            }
        }
        missing.clear();
        missing.addAll(left);
        step.deflate(block.numRows);
        return true;
    }
}
