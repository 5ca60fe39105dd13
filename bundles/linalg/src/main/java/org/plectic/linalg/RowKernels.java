package org.plectic.linalg;

/**
 * Unit-stride loops over matrices held as {@code double[][]} rows, for algorithms that LAPACK lacks.
 *
 * <p>Ranges include {@code from} and exclude {@code to}. Outputs must not share an array with inputs. The two
 * implementations agree up to rounding. Ranges of a length that {@link #padded} returns are the fastest.
 */
public interface RowKernels {
    /** Returns plain Java loops, which cost nothing to start. */
    static RowKernels plain() {
        return PlainKernels.INSTANCE;
    }

    /**
     * Returns the best kernels for a job of so many floating-point operations. Call it once for each job.
     *
     * <p>The Vector API needs most of a second to start, so it is used only for a large job, or after many smaller ones,
     * and only where the JVM has it.
     */
    static RowKernels forWork(double flops) {
        return KernelChoice.forWork(flops);
    }

    /** Rounds a length up to a whole number of the widest vectors. */
    static int padded(int length) {
        return (length + 7) & -8;
    }

    /** Returns xᵀy. */
    double dot(double[] x, double[] y, int from, int to);

    /** Adds a·x to y. */
    void axpy(double a, double[] x, double[] y, int from, int to);

    /** Replaces x and y by c·x + s·y and c·y − s·x. */
    void rotate(double c, double s, double[] x, double[] y, int from, int to);

    /** Multiplies three rows, from {@code first} on, by I − τvvᵀ with v = (1, v1, v2). */
    void reflect(double tau, double v1, double v2, double[][] rows, int first, int from, int to);

    /** Multiplies by two vectors in one pass: adds Σⱼ a[i][j]·x[k][j] to y[k][i] for k = 0, 1 and each row i. */
    void addDots(double[][] y, double[][] a, double[][] x, Span rows, Span columns);

    /** Adds Σₚ a[i][p]·b[p][j] to c[i][j], for p in {@code inner}. Two rows give two vector-matrix products in one pass. */
    void addProduct(double[][] c, double[][] a, double[][] b, Span rows, Span inner, Span columns);
}
