package org.plectic.staircase;

import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Blocks.stacked;
import static org.plectic.linalg.Dense.combination;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;
import org.plectic.linalg.ComplexQr;
import org.plectic.linalg.ComplexSvd;
import org.plectic.linalg.Dense;
import org.plectic.linalg.HermitianEigen;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Qr;
import org.plectic.linalg.Svd;

/** A real or complex matrix, so that one algorithm serves both. Real operands stay real, and cost no more. */
final class AnyMatrix {
    /** X = U·diag(values)·Vᴴ, with square U and V. */
    record Singular(AnyMatrix u, double[] values, AnyMatrix v) {}

    private final DMatrixRMaj re;
    private final @Nullable DMatrixRMaj im;

    private AnyMatrix(DMatrixRMaj re, @Nullable DMatrixRMaj im) {
        this.re = re;
        this.im = im;
    }

    static AnyMatrix of(DMatrixRMaj real) {
        return new AnyMatrix(real, null);
    }

    static AnyMatrix of(ZMatrixRMaj z) {
        return new AnyMatrix(ComplexDense.realPart(z), ComplexDense.imaginaryPart(z));
    }

    static AnyMatrix of(Matrix x) {
        return new AnyMatrix(
                x.realPart().dense(), x.isComplex() ? x.imaginaryPart().dense() : null);
    }

    Matrix toMatrix() {
        return im == null ? Matrix.of(re) : Matrix.of(Matrix.of(re), Matrix.of(im));
    }

    DMatrixRMaj real() {
        return re;
    }

    int rows() {
        return re.numRows;
    }

    int columns() {
        return re.numCols;
    }

    AnyMatrix block(int fromRow, int toRow, int fromColumn, int toColumn) {
        return map(x -> Blocks.block(x, fromRow, toRow, fromColumn, toColumn));
    }

    AnyMatrix rows(int from, int to) {
        return block(from, to, 0, columns());
    }

    AnyMatrix columns(int from, int to) {
        return block(0, rows(), from, to);
    }

    /** A copy with another block from this row and column on. */
    AnyMatrix with(int row, int column, AnyMatrix block) {
        return combine(block, (whole, part) -> {
            DMatrixRMaj copy = whole.copy();
            setBlock(copy, row, column, part);
            return copy;
        });
    }

    /** A copy in which a block and its mirror image are zero. */
    AnyMatrix cleared(int fromRow, int toRow, int fromColumn, int toColumn) {
        return with(fromRow, fromColumn, of(zeros(toRow - fromRow, toColumn - fromColumn)))
                .with(fromColumn, fromRow, of(zeros(toColumn - fromColumn, toRow - fromRow)));
    }

    AnyMatrix above(AnyMatrix other) {
        return combine(other, Blocks::stacked);
    }

    AnyMatrix plus(double factor, AnyMatrix other) {
        return combine(other, (x, y) -> combination(1, x, factor, y));
    }

    AnyMatrix times(double factor) {
        return map(x -> scaled(factor, x));
    }

    AnyMatrix times(AnyMatrix other) {
        if (other.im == null) {
            return map(x -> Dense.times(x, other.re));
        }
        return im == null ? other.map(y -> Dense.times(re, y)) : of(ComplexDense.times(complex(), other.complex()));
    }

    /** X·diag(d)⁻¹. */
    AnyMatrix over(double[] d) {
        return map(x -> scaleColumns(x, reciprocals(d)));
    }

    /** X⁻¹Y. */
    AnyMatrix solve(AnyMatrix y) {
        return im == null ? y.map(Lu.of(re)::solve) : of(ComplexLu.of(complex()).solve(y.complex()));
    }

    /** Xᴴ or Xᵀ. */
    AnyMatrix star(boolean conjugate) {
        return new AnyMatrix(transpose(re), im == null ? null : scaled(conjugate ? -1 : 1, transpose(im)));
    }

    /** V⋆XV. */
    AnyMatrix congruence(AnyMatrix v, boolean conjugate) {
        return v.star(conjugate).times(times(v));
    }

    /** The nearest matrix with X⋆ = sign·X exactly. */
    AnyMatrix structured(int sign, boolean conjugate) {
        return plus(sign, star(conjugate)).times(0.5);
    }

    Singular svd() {
        if (im == null) {
            Svd svd = Svd.full(re);
            return new Singular(of(svd.u()), svd.values(), of(svd.v()));
        }
        ComplexSvd svd = ComplexSvd.full(complex());
        return new Singular(of(svd.u()), svd.values(), of(svd.v()));
    }

    double[] singularValues() {
        return im == null ? Svd.valuesOf(re) : ComplexSvd.valuesOf(complex());
    }

    /** The square Q of a QR decomposition. */
    AnyMatrix unitaryFactor() {
        return im == null ? of(Qr.of(re).fullQ()) : of(ComplexQr.of(complex()).fullQ());
    }

    /** The number of positive eigenvalues of a Hermitian X (sign 1), or of X/i for a skew-Hermitian X (sign −1). */
    int positiveEigenvalues(int sign) {
        ZMatrixRMaj hermitian = sign > 0 ? complex() : ComplexDense.complex(imaginary(), negated(re));
        return (int) Arrays.stream(HermitianEigen.valuesOf(hermitian))
                .filter(value -> value > 0)
                .count();
    }

    double norm() {
        return im == null ? frobenius(re) : Math.hypot(frobenius(re), frobenius(im));
    }

    double[] columnSizes() {
        return Sizes.ofColumns(im == null ? re : stacked(re, im));
    }

    /** The root mean square of the singular values. */
    double typical() {
        return norm() / Math.sqrt(Math.max(1, Math.min(rows(), columns())));
    }

    private DMatrixRMaj imaginary() {
        return im == null ? zeros(rows(), columns()) : im;
    }

    private ZMatrixRMaj complex() {
        return ComplexDense.complex(re, imaginary());
    }

    private AnyMatrix map(UnaryOperator<DMatrixRMaj> linear) {
        return new AnyMatrix(linear.apply(re), im == null ? null : linear.apply(im));
    }

    private AnyMatrix combine(AnyMatrix other, BinaryOperator<DMatrixRMaj> linear) {
        boolean real = im == null && other.im == null;
        return new AnyMatrix(linear.apply(re, other.re), real ? null : linear.apply(imaginary(), other.imaginary()));
    }
}
