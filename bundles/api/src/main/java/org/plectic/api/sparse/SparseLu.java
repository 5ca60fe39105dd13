package org.plectic.api.sparse;

import java.util.function.BiConsumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.plectic.api.matrix.Matrix;

/** The factors of one sparse matrix F = A − sE, real or complex. Several threads may solve with them at once. */
@ConsumerType
public interface SparseLu {
    /** Replaces the vector re + i·im by F⁻¹ times it. Where F is real, the two are independent right-hand sides. */
    void solve(double[] re, double[] im);

    /** Replaces the vector re + i·im by F⁻ᵀ times it. The transpose is not conjugated. */
    void solveTransposed(double[] re, double[] im);

    /** How many entries the factors hold. */
    long nonzeros();

    /** The smallest pivot, with F scaled so that its largest entries are about 1. Near 1e-16, F is singular. */
    double smallestPivot();

    /** F⁻¹ times a matrix of right-hand sides. The result is dense, and real if its imaginary part is zero. */
    default Matrix solve(Matrix rightHandSides) {
        return eachColumn(rightHandSides, this::solve);
    }

    /** F⁻ᵀ times a matrix of right-hand sides. */
    default Matrix solveTransposed(Matrix rightHandSides) {
        return eachColumn(rightHandSides, this::solveTransposed);
    }

    private static Matrix eachColumn(Matrix columns, BiConsumer<double[], double[]> substitution) {
        if (columns.isEmpty()) {
            return columns;
        }
        double[][] re = columns.realPart().transpose().toRows();
        double[][] im = columns.imaginaryPart().transpose().toRows();
        for (int j = 0; j < re.length; j++) {
            substitution.accept(re[j], im[j]);
        }
        Matrix imaginary = Matrix.of(im);
        return (imaginary.isZero() ? Matrix.of(re) : Matrix.of(Matrix.of(re), imaginary)).transpose();
    }
}
