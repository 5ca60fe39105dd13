package org.plectic.linalg.sparse;

import java.util.Arrays;
import java.util.function.Consumer;
import org.plectic.api.NotConvergedException;
import org.plectic.api.matrix.Memory;
import org.plectic.linalg.Blocks;

/** A growing factor Z of the solution of AXEᵀ + EXAᵀ + WWᵀ = EXGGᵀXEᵀ. */
public final class LowRankFactor implements Consumer<double[][]> {
    /** The copies of Z that exist at once while it is compressed and handed over. */
    private static final int COPIES = 4;

    private static final int LANCZOS_STEPS = 12;

    private final SparsePencil pencil;
    private double[][] z = {};

    /** Starts without columns. */
    public LowRankFactor(SparsePencil pencil) {
        this.pencil = pencil;
    }

    /** Appends columns. */
    @Override
    public void accept(double[][] columns) {
        double doubles = (double) COPIES * pencil.order() * (z.length + columns.length);
        if (!Memory.holds(doubles)) {
            throw new NotConvergedException("the factor outgrows the memory: it " + Memory.shortage(doubles));
        }
        z = Tall.join(z, columns);
    }

    /** Z. */
    public double[][] columns() {
        return z;
    }

    /**
     * Rotates Z to orthogonal columns, and drops the shortest as long as that changes the residual by less than the
     * allowance. The rotation leaves ZZᵀ as it is, however roughly the Gram matrix gives it.
     */
    public void compress(double allowance, SparsePencil closedLoop) {
        if (z.length == 0) {
            return;
        }
        z = Tall.times(
                z,
                Blocks.reverseColumns(
                        Tall.inner(z, z).symmetricEigen().vectors().toReal()));
        int kept = z.length;
        for (double change = 0; kept > 0; kept--) {
            change += 2 * Tall.length(closedLoop.timesA(z[kept - 1])) * Tall.length(pencil.timesE(z[kept - 1]));
            if (change > allowance) {
                break;
            }
        }
        z = Arrays.copyOf(z, kept);
    }

    /** EXG. */
    public double[][] feedback(double[][] g) {
        return z.length == 0
                ? new double[g.length][pencil.order()]
                : Tall.map(Tall.times(z, Tall.products(z, g)), pencil::timesE);
    }

    /** The spectral norm of the residual, measured on Z itself and so with all rounding errors, by Lanczos's method. */
    public double residual(double[][] w, double[][] g) {
        SparsePencil transpose = pencil.transpose();
        double[][] feedback = feedback(g);
        var lanczos = new KrylovSchur(pencil.order(), x -> {
            double[] y = pencil.timesA(outer(z, transpose.timesE(x)));
            Tall.add(1, pencil.timesE(outer(z, transpose.timesA(x))), y);
            Tall.add(1, outer(w, x), y);
            Tall.add(-1, outer(feedback, x), y);
            return y;
        });
        lanczos.expandTo(LANCZOS_STEPS);
        return lanczos.norm();
    }

    private static double[] outer(double[][] columns, double[] x) {
        var y = new double[x.length];
        for (double[] column : columns) {
            Tall.add(Tall.dot(column, x), column, y);
        }
        return y;
    }
}
