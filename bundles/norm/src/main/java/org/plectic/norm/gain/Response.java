package org.plectic.norm;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;

/** One way to evaluate a transfer function. */
@FunctionalInterface
interface Response {
    /** G(s), G′(s), G″(s)/2 and so on, up to this degree. At a pole the entries are not finite. */
    ZMatrixRMaj[] taylorCoefficients(Complex s, int degree);
}
