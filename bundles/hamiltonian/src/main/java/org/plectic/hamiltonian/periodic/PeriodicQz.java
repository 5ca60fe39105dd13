package org.plectic.hamiltonian.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.plectic.api.NotConvergedException;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Rounding;

/**
 * Takes a formal product of any length from Hessenberg form to Schur form.
 *
 * <p>Real products take double shifts, and complex ones single shifts. A singular factor gives an exactly zero or
 * infinite eigenvalue. The cost is O(kn³) for k factors, and the result is exact for factors that are each changed by a
 * few rounding errors of their own norm.
 */
public final class PeriodicQz {
    private static final int MAX_SWEEPS_PER_DEFLATION = 400;
    private static final int SWEEPS_BEFORE_NORMWISE_TEST = 30;
    private static final int EXCEPTIONAL_PERIOD = 12;

    private final FormalProduct product;
    private final RotatedMatrix h;
    private final double[] negligible;
    private final SplittableRandom random = new SplittableRandom(1);

    /** The active block is that of lo..hi. */
    private int lo;

    private int hi;
    private int sweeps;

    private PeriodicQz(FormalProduct product) {
        this.product = product;
        h = product.factor(0).matrix();
        negligible = new double[product.length()];
        for (int i = 0; i < negligible.length; i++) {
            negligible[i] = Rounding.EPSILON * product.factor(i).matrix().largest(0, product.order());
        }
        hi = product.order() - 1;
    }

    /** The eigenvalues, as {@link FormalProduct#eigenvalues} gives them. Only the diagonal blocks stay meaningful. */
    public static List<Complex> eigenvalues(FormalProduct product, Runnable checkpoint) {
        new PeriodicQz(product).iterate(false, checkpoint);
        return product.eigenvalues();
    }

    /** The eigenvalues, leaving the whole Schur form in the factors. */
    public static List<Complex> schurForm(FormalProduct product, Runnable checkpoint) {
        new PeriodicQz(product).iterate(true, checkpoint);
        return product.eigenvalues();
    }

    private void iterate(boolean wholeForm, Runnable checkpoint) {
        while (hi >= 0) {
            checkpoint.run();
            findActiveBlock();
            if (!wholeForm) {
                product.confineTo(lo, hi + 1);
            }
            if (lo == hi) {
                finishBlock();
            } else if (!deflateSingularFactor()) {
                shiftOrFinish();
            }
        }
    }

    private void findActiveBlock() {
        for (lo = hi; lo > 0; lo--) {
            double neighbours = h.magnitude(lo - 1, lo - 1) + h.magnitude(lo, lo);
            boolean normwise = neighbours == 0 || sweeps > SWEEPS_BEFORE_NORMWISE_TEST;
            double limit = Math.max(Rounding.EPSILON * neighbours, normwise ? negligible[0] : Double.MIN_NORMAL);
            if (h.magnitude(lo, lo - 1) <= limit) {
                h.set(lo, lo - 1, 0);
                return;
            }
        }
    }

    private void finishBlock() {
        hi = lo - 1;
        sweeps = 0;
    }

    /** Splits off a zero or infinite eigenvalue, if a triangular factor has a negligible diagonal entry. */
    private boolean deflateSingularFactor() {
        for (int i = 1; i < product.length(); i++) {
            Factor factor = product.factor(i);
            for (int j = lo; j <= hi; j++) {
                if (factor.matrix().magnitude(j, j) <= negligible[i]) {
                    factor.matrix().set(j, j, 0);
                    if (factor.inverted()) {
                        deflateInfinite(i, j);
                    } else {
                        deflateZero(j);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /** A zero on the diagonal absorbs the rotation beside it, so unshifted steps from both ends cut it out. */
    private void deflateZero(int j) {
        unshiftedSweep(j);
        List<Givens> sweep = new ArrayList<>();
        for (int row = hi; row > j; row--) {
            sweep.add(h.eliminateByColumns(row, row - 1, product.firstRow()));
        }
        sweep.forEach(g -> h.rotateRows(product.aroundRightwards(g), g.at(), product.endColumn()));
    }

    /** Moves the zero on the diagonal of an inverse to the top of the block, where it absorbs one rotation. */
    private void deflateInfinite(int index, int position) {
        RotatedMatrix singular = product.factor(index).matrix();
        for (int j = position; j > lo; j--) {
            Givens g = singular.eliminateByColumns(j - 1, j - 1, product.firstRow());
            rotateColumns(product.leftwardsFrom(index, g), j + 1);
            if (j < hi) {
                chase(j + 1, j - 1, j + 1);
            }
        }
        chase(lo + 1, lo, lo + 1);
    }

    private void shiftOrFinish() {
        BlockProduct trailing = BlockProduct.of(product, hi - 1);
        if (!h.isComplex() && hi == lo + 1 && trailing.discriminant().re() < 0) {
            finishBlock();
            return;
        }
        if (++sweeps > MAX_SWEEPS_PER_DEFLATION) {
            throw new NotConvergedException("the periodic QZ iteration did not converge");
        }
        BlockProduct leading = BlockProduct.of(product, lo);
        if (sweeps % EXCEPTIONAL_PERIOD == 0) {
            trailing = arbitraryShifts(Math.min(leading.exponent(), trailing.exponent()));
        }
        int exponent = Math.max(leading.exponent(), trailing.exponent());
        List<Givens> start = h.isComplex() || hi == lo + 1
                ? singleShift(leading.withExponent(exponent), trailing.withExponent(exponent))
                : doubleShift(leading.withExponent(exponent), trailing.withExponent(exponent));
        // In a steeply graded product rounding blurs the shifts, and it is the unshifted step that converges fast.
        Givens top = start.get(start.size() - 1);
        if (sweeps % EXCEPTIONAL_PERIOD == EXCEPTIONAL_PERIOD / 2 || !(Math.hypot(top.sRe(), top.sIm()) > 0)) {
            unshiftedSweep(hi);
        } else {
            shiftedSweep(start);
        }
    }

    private BlockProduct arbitraryShifts(int exponent) {
        var a = Complex.real(random.nextDouble(-2, 2));
        var b = Complex.real(random.nextDouble(-2, 2));
        return new BlockProduct(a, b, b.negate(), a, a.times(a).plus(b.times(b)), exponent);
    }

    private List<Givens> singleShift(BlockProduct p, BlockProduct trailing) {
        return List.of(Givens.zeroing(lo, p.a().minus(trailing.wilkinsonShift()), p.c()));
    }

    /** The rotations that reduce the first column of (P − σ₁)(P − σ₂), for the eigenvalues σ of the trailing block. */
    private List<Givens> doubleShift(BlockProduct p, BlockProduct trailing) {
        BlockProduct triangular = BlockProduct.ofTriangularFactors(product, lo);
        double p32 = Math.scalb(h.real(lo + 2, lo + 1) * triangular.d().re(), triangular.exponent() - p.exponent());
        double fromA = p.a().re() - trailing.a().re();
        double fromD = p.a().re() - trailing.d().re();
        double p21 = p.c().re();
        double x = fromA * fromD - trailing.b().re() * trailing.c().re() + p.b().re() * p21;
        double y = p21 * (fromA + (p.d().re() - trailing.d().re()));
        double z = p21 * p32;
        Givens lower = Givens.zeroing(lo + 1, y, z);
        return List.of(lower, Givens.zeroing(lo, x, lower.c() * y + lower.sRe() * z));
    }

    private void shiftedSweep(List<Givens> start) {
        int depth = start.size();
        for (Givens g : start) {
            h.rotateRows(g, lo, product.endColumn());
            rotateColumns(product.aroundLeftwards(g), lo + depth + 1);
        }
        for (int column = lo; column < hi - 1; column++) {
            for (int row = Math.min(column + depth + 1, hi); row > column + 1; row--) {
                chase(row, column, column + depth + 2);
            }
        }
    }

    /** A QR step without a shift on the indices lo..last. */
    private void unshiftedSweep(int last) {
        List<Givens> sweep = new ArrayList<>();
        for (int row = lo + 1; row <= last; row++) {
            sweep.add(h.eliminateByRows(row, row - 1, product.endColumn()));
        }
        sweep.forEach(g -> rotateColumns(product.aroundLeftwards(g), g.at() + 2));
    }

    /** Annihilates an entry of A₀ by a rotation that goes once around the product. */
    private void chase(int row, int column, int lastFilledRow) {
        rotateColumns(product.aroundLeftwards(h.eliminateByRows(row, column, product.endColumn())), lastFilledRow);
    }

    private void rotateColumns(Givens g, int lastFilledRow) {
        h.rotateColumns(g, product.firstRow(), Math.min(lastFilledRow, hi) + 1);
    }
}
