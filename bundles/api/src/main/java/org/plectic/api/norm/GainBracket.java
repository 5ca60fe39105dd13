package org.plectic.api.norm;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_ZDRM;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;

/** Bounds on a model's gain at one frequency, for a check: wide enough to be sure, and unknown unless they are cheap. */
record GainBracket(double low, double high) {
    private static final GainBracket UNKNOWN = new GainBracket(0, Double.POSITIVE_INFINITY);
    private static final int LARGEST_ORDER = 20;

    /** With smaller pivots, relative to the matrix, the frequency may be that of a hidden mode. */
    private static final double LEAST_PIVOT = 1e-6;

    private static final double SLACK = 1e-5;

    static GainBracket at(StateSpace model, double frequency) {
        if (model.isDescriptor()) {
            return UNKNOWN;
        }
        if (Double.isInfinite(frequency) || model.states() == 0) {
            return around(model, model.d().norm(), 0);
        }
        boolean small = Math.max(model.states(), Math.max(model.inputs(), model.outputs())) <= LARGEST_ORDER;
        return small && !model.d().isEmpty() ? solved(model, model.time().point(frequency)) : UNKNOWN;
    }

    private static GainBracket solved(StateSpace model, Complex s) {
        int n = model.states();
        ZMatrixRMaj shifted = model.a().complex();
        for (int i = 0; i < n; i++) {
            shifted.set(i, i, shifted.getReal(i, i) - s.re(), -s.im());
        }
        var factors = new LUDecompositionAlt_ZDRM();
        var solver = new LinearSolverLu_ZDRM(factors);
        double leastPivot = LEAST_PIVOT * (model.a().maxAbs() + s.abs());
        if (!solver.setA(shifted) || !pivotsExceed(factors.getLU(), leastPivot)) {
            return UNKNOWN;
        }
        var state = new ZMatrixRMaj(n, model.inputs());
        solver.solve(model.b().complex(), state);
        ZMatrixRMaj response = model.d().complex();
        CommonOps_ZDRM.multAdd(-1, 0, model.c().complex(), state, response);
        return around(model, NormOps_ZDRM.normF(response), model.c().norm() * NormOps_ZDRM.normF(state));
    }

    private static boolean pivotsExceed(ZMatrixRMaj factors, double least) {
        for (int i = 0; i < factors.numRows; i++) {
            if (!(Math.abs(factors.getReal(i, i)) + Math.abs(factors.getImag(i, i)) > least)) {
                return false;
            }
        }
        return true;
    }

    /** From the response's Frobenius norm, and the size of the terms that were summed for it. */
    private static GainBracket around(StateSpace model, double frobenius, double terms) {
        if (frobenius != 0 && !(frobenius > 1e-100 && frobenius + terms < 1e100)) {
            return UNKNOWN;
        }
        double rank = Math.max(1, Math.min(model.inputs(), model.outputs()));
        double error = SLACK * (frobenius + terms) + 1e-100;
        return new GainBracket(frobenius / Math.sqrt(rank) - error, frobenius + error);
    }
}
