package org.plectic.hamiltonian.pencil;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plectic.api.pencil.LosslessPencil;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;

/**
 * A lossless pencil in units that give each row of A the size of that of E: D·B·D, D⁻¹·A·R and D·E·R for diagonal D and R
 * of powers of two, each with entries near 1. For a circuit these are the units in which the energy is a sum of squares.
 */
final class EnergyUnits {
    private static final int SWEEPS = 12;

    /** By how much the scaling may raise the condition number of E. */
    private static final double CONDITION_SLACK = 16;

    private final Mat b;
    private final Mat a;
    private final Mat e;
    private final double[] right;

    private EnergyUnits(Mat b, Mat a, Mat e, double[] right) {
        this.b = b;
        this.a = a;
        this.e = e;
        this.right = right;
    }

    static EnergyUnits of(LosslessPencil pencil) {
        double[] ones = new double[pencil.order()];
        Arrays.fill(ones, 1);
        var given = new EnergyUnits(Mat.of(pencil.b()), Mat.of(pencil.a()), Mat.of(pencil.e()), ones);
        EnergyUnits scaled = given;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double[] columns = scaled.columnFactors();
            scaled = scaled.scaledBy(ones, columns);
            double[] rows = scaled.rowFactors();
            scaled = scaled.scaledBy(rows, ones);
            if (Arrays.equals(rows, ones)) {
                break;
            }
        }
        scaled = scaled.scaledBy(ones, scaled.columnFactors());
        return scaled.e.lu().rcond() * CONDITION_SLACK >= given.e.lu().rcond() ? scaled : given;
    }

    private double[] columnFactors() {
        double[] ofA = a().columnLengths();
        double[] ofE = e().columnLengths();
        double largest = 0;
        for (int j = 0; j < ofE.length; j++) {
            ofE[j] = ofA[j] == 0 ? ofE[j] : Math.sqrt(ofA[j]) * Math.sqrt(ofE[j]);
            largest = Math.max(largest, ofE[j]);
        }
        double target = largest;
        return Arrays.stream(ofE).map(size -> powerOfTwo(target / size)).toArray();
    }

    private double[] rowFactors() {
        double[] ofA = a().t().columnLengths();
        double[] ofE = e().t().columnLengths();
        Arrays.setAll(ofA, i -> powerOfTwo(Math.sqrt(ofA[i] / ofE[i])));
        return ofA;
    }

    /** The nearest one on the side of 1, so that a ratio which is nearly right stays. */
    private static double powerOfTwo(double ratio) {
        return ratio > 0 && Double.isFinite(ratio) ? Math.scalb(1.0, (int) (Math.log(ratio) / Math.log(2))) : 1;
    }

    private EnergyUnits scaledBy(double[] d, double[] r) {
        return new EnergyUnits(
                b.scaleRows(d).scaleColumns(d),
                a.scaleRows(Dense.reciprocals(d)).scaleColumns(r),
                e.scaleRows(d).scaleColumns(r),
                IntStream.range(0, r.length).mapToDouble(j -> right[j] * r[j]).toArray());
    }

    Mat b() {
        return Matrices.normalized(b);
    }

    Mat a() {
        return Matrices.normalized(a);
    }

    Mat e() {
        return Matrices.normalized(e);
    }

    /** The given pencil's eigenvalues are 2^exponent times these matrices'. */
    int exponent() {
        return Matrices.exponent(b) + Matrices.exponent(a) - Matrices.exponent(e);
    }

    /** Takes eigenvectors to the given units. */
    Mat restore(Mat columns) {
        return columns.scaleRows(right);
    }
}
