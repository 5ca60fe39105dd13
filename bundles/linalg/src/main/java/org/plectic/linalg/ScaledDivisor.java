package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** A square matrix, such as a model's E, factored after equilibration, so that its condition owes nothing to units. */
public final class ScaledDivisor {
    private final Equilibration units;
    private final LuFactors factors;
    private final double rcond;

    private ScaledDivisor(DMatrixRMaj e) {
        units = Equilibration.of(e, e);
        factors = Mat.of(units.applyTo(e)).lu();
        rcond = factors.rcond();
    }

    /** Factors a real matrix, singular or not. */
    public static ScaledDivisor of(Mat e) {
        return new ScaledDivisor(e.toReal());
    }

    /** The reciprocal condition number after equilibration. */
    public double rcond() {
        return rcond;
    }

    /** Whether it is singular to working precision. */
    public boolean isSingular() {
        return rcond < Rounding.EPSILON;
    }

    /** E⁻¹X. */
    public Mat solve(Mat x) {
        return factors.solve(x.scaleRows(units.left())).scaleRows(units.right());
    }

    /** XE⁻¹. */
    public Mat solveRight(Mat x) {
        return factors.solveRight(x.scaleColumns(units.right())).scaleColumns(units.left());
    }
}
