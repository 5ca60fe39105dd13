package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.CblasConjTrans;
import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.CblasTrans;
import static org.bytedeco.openblas.global.openblas.cblas_zgemm;
import static org.plectic.linalg.internal.Lapack.ROW_MAJOR;
import static org.plectic.linalg.internal.Lapack.requireEqual;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.internal.Workspace;

/** Arithmetic on complex matrices, meant for static import beside {@link Dense}. */
public final class ComplexDense {
    private ComplexDense() {}

    /** The identity matrix. */
    public static ZMatrixRMaj complexIdentity(int order) {
        return complex(Dense.identity(order));
    }

    /** A real matrix as a complex one. */
    public static ZMatrixRMaj complex(DMatrixRMaj re) {
        return complex(re, Dense.zeros(re.numRows, re.numCols));
    }

    /** The matrix with these real and imaginary parts. */
    public static ZMatrixRMaj complex(DMatrixRMaj re, DMatrixRMaj im) {
        requireEqual(re.numRows, im.numRows);
        requireEqual(re.numCols, im.numCols);
        var result = new ZMatrixRMaj(re.numRows, re.numCols);
        for (int i = 0; i < re.getNumElements(); i++) {
            result.data[2 * i] = re.data[i];
            result.data[2 * i + 1] = im.data[i];
        }
        return result;
    }

    /** Re A. */
    public static DMatrixRMaj realPart(ZMatrixRMaj a) {
        return part(a, 0);
    }

    /** Im A. */
    public static DMatrixRMaj imaginaryPart(ZMatrixRMaj a) {
        return part(a, 1);
    }

    /** AB. */
    public static ZMatrixRMaj times(ZMatrixRMaj a, ZMatrixRMaj b) {
        return product(a, CblasNoTrans, b, CblasNoTrans);
    }

    /** AB for a real A, at half the cost. */
    public static ZMatrixRMaj times(DMatrixRMaj a, ZMatrixRMaj b) {
        return fromInterleaved(Dense.times(a, interleaved(b)));
    }

    /** AᴴB. */
    public static ZMatrixRMaj adjointTimes(ZMatrixRMaj a, ZMatrixRMaj b) {
        return product(a, CblasConjTrans, b, CblasNoTrans);
    }

    /** ABᴴ. */
    public static ZMatrixRMaj timesAdjoint(ZMatrixRMaj a, ZMatrixRMaj b) {
        return product(a, CblasNoTrans, b, CblasConjTrans);
    }

    /** AᵀB, without conjugation. */
    public static ZMatrixRMaj transposeTimes(ZMatrixRMaj a, ZMatrixRMaj b) {
        return product(a, CblasTrans, b, CblasNoTrans);
    }

    /** A + B. */
    public static ZMatrixRMaj plus(ZMatrixRMaj a, ZMatrixRMaj b) {
        return fromInterleaved(Dense.plus(interleaved(a), interleaved(b)));
    }

    /** A − B. */
    public static ZMatrixRMaj minus(ZMatrixRMaj a, ZMatrixRMaj b) {
        return fromInterleaved(Dense.minus(interleaved(a), interleaved(b)));
    }

    /** αA. */
    public static ZMatrixRMaj scaled(double alpha, ZMatrixRMaj a) {
        return fromInterleaved(Dense.scaled(alpha, interleaved(a)));
    }

    /** αA. */
    public static ZMatrixRMaj scaled(Complex alpha, ZMatrixRMaj a) {
        var result = new ZMatrixRMaj(a.numRows, a.numCols);
        for (int i = 0; i < a.getDataLength(); i += 2) {
            result.data[i] = alpha.re() * a.data[i] - alpha.im() * a.data[i + 1];
            result.data[i + 1] = alpha.re() * a.data[i + 1] + alpha.im() * a.data[i];
        }
        return result;
    }

    /** The complex conjugate of A. */
    public static ZMatrixRMaj conjugate(ZMatrixRMaj a) {
        return complex(realPart(a), Dense.negated(imaginaryPart(a)));
    }

    /** Aᵀ, without conjugation. */
    public static ZMatrixRMaj transpose(ZMatrixRMaj a) {
        return CommonOps_ZDRM.transpose(a, null);
    }

    /** Aᴴ. */
    public static ZMatrixRMaj adjoint(ZMatrixRMaj a) {
        return CommonOps_ZDRM.transposeConjugate(a, null);
    }

    /** A block of A, in half-open ranges. */
    public static ZMatrixRMaj block(ZMatrixRMaj a, int fromRow, int toRow, int fromColumn, int toColumn) {
        return fromInterleaved(Blocks.block(interleaved(a), fromRow, toRow, 2 * fromColumn, 2 * toColumn));
    }

    /** [A B …]. */
    public static ZMatrixRMaj beside(ZMatrixRMaj... blocks) {
        return fromInterleaved(Blocks.beside(
                Arrays.stream(blocks).map(ComplexDense::interleaved).toArray(DMatrixRMaj[]::new)));
    }

    /** [A; B; …]. */
    public static ZMatrixRMaj stacked(ZMatrixRMaj... blocks) {
        return fromInterleaved(Blocks.stacked(
                Arrays.stream(blocks).map(ComplexDense::interleaved).toArray(DMatrixRMaj[]::new)));
    }

    /** A with its nonzero columns scaled to unit length. */
    public static ZMatrixRMaj normalizeColumns(ZMatrixRMaj a) {
        var scales = new double[2 * a.numCols];
        for (int j = 0; j < a.numCols; j++) {
            double length = Norms.frobenius(block(a, 0, a.numRows, j, j + 1));
            Arrays.fill(scales, 2 * j, 2 * j + 2, length == 0 ? 1 : 1 / length);
        }
        return fromInterleaved(Dense.scaleColumns(interleaved(a), scales));
    }

    /** Unit eigenvectors from real storage, where a complex pair shares two columns. */
    static ZMatrixRMaj unpackEigenvectors(DMatrixRMaj packed, List<Complex> eigenvalues) {
        var vectors = complex(packed);
        int j = 0;
        while (j < packed.numCols) {
            boolean pair = eigenvalues.get(j).im() != 0;
            for (int i = 0; pair && i < packed.numRows; i++) {
                vectors.set(i, j, packed.get(i, j), packed.get(i, j + 1));
                vectors.set(i, j + 1, packed.get(i, j), -packed.get(i, j + 1));
            }
            j += pair ? 2 : 1;
        }
        return normalizeColumns(vectors);
    }

    /** The same storage as a real matrix of twice the width. */
    private static DMatrixRMaj interleaved(ZMatrixRMaj a) {
        return DMatrixRMaj.wrap(a.numRows, 2 * a.numCols, a.data);
    }

    private static ZMatrixRMaj fromInterleaved(DMatrixRMaj pairs) {
        var result = new ZMatrixRMaj(0, 0);
        result.data = pairs.data;
        result.numRows = pairs.numRows;
        result.numCols = pairs.numCols / 2;
        return result;
    }

    private static DMatrixRMaj part(ZMatrixRMaj a, int offset) {
        var result = Dense.zeros(a.numRows, a.numCols);
        for (int i = 0; i < result.data.length; i++) {
            result.data[i] = a.data[2 * i + offset];
        }
        return result;
    }

    private static ZMatrixRMaj product(ZMatrixRMaj a, int aMode, ZMatrixRMaj b, int bMode) {
        int m = aMode == CblasNoTrans ? a.numRows : a.numCols;
        int depth = aMode == CblasNoTrans ? a.numCols : a.numRows;
        int n = bMode == CblasNoTrans ? b.numCols : b.numRows;
        requireEqual(depth, bMode == CblasNoTrans ? b.numRows : b.numCols);
        var product = new ZMatrixRMaj(m, n);
        if (m == 0 || n == 0 || depth == 0) {
            return product;
        }
        try (var workspace = Workspace.open()) {
            var one = workspace.copyOf(new double[] {1, 0});
            var zero = workspace.copyOf(new double[] {0, 0});
            var c = workspace.doubles(product.getDataLength());
            cblas_zgemm(
                    ROW_MAJOR,
                    aMode,
                    bMode,
                    m,
                    n,
                    depth,
                    one,
                    workspace.rowMajor(a),
                    a.numCols,
                    workspace.rowMajor(b),
                    b.numCols,
                    zero,
                    c,
                    n);
            c.read(0, product.data, 0, product.getDataLength());
            return product;
        }
    }
}
