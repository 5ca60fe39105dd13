package org.plectic.norm.gain;

import java.util.Arrays;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.algebra.Mat;

/** One way to evaluate a transfer function. */
@FunctionalInterface
public interface Response {
    /** G(s), G′(s), G″(s)/2 and so on, up to this degree. At a pole the entries are not finite. */
    Mat[] taylorCoefficients(Complex s, int degree);

    /** From a reduced form, at O(n²) a point. */
    static Response reduced(StateSpace model) {
        var response = FrequencyResponse.of(model);
        return (s, degree) -> Arrays.stream(response.taylorCoefficients(s, degree))
                .map(Mat::of)
                .toArray(Mat[]::new);
    }
}
