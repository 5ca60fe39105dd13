package org.plectic.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.io.Samples.FILES;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plectic.api.io.Selection;
import org.plectic.api.model.StateSpace;

/** From the variables of a file to a model. The texts are JSON, with single quotes for the eye. */
class ModelsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
        {'A': -4, 'B': 2, 'C': 1}                                       > 0.333333333333333
        {'a': [[-1, 0], [0, -2]], 'b': [3, 4], 'c': [1, 2], 'd': 1}     > 4
        {'A': -1, 'B': [3, 3], 'C': [1, 1, 1], 'D': 0, 'E': []}         > 1
        {'A': [], 'B': [], 'C': [], 'D': 7}                             > 7
        {'num': [0, 0, 3], 'den': [0, 2, 4]}                            > 0.375
        {'num': [2, 1, 6], 'den': [1, 0, 0]}                            > 4
        {'num': [1, 0, 0, 4], 'den': [1, 1]}                            > 4
        {'num': -7, 'den': 4}                                           > -1.75
        {'M': 1, 'D': 2, 'K': 2, 'B': 5, 'C': 1}                        > 0.5
        {'M': 1, 'E': 2, 'K': 2, 'B': 5, 'C': 1, 'D': 1}                > 1.5
        {'plant': {'A': -2, 'B': 2, 'C': 1}, 'gain': 3}                 > 0.5
        """)
    void theGainAtTwoIsThatOfTheFormula(String json, double gain) {
        assertEquals(gain, gainAt(FILES.readModel(file(json)), 2), 1e-14);
    }

    @Test
    void polesOverManyDecadesSurvive() {
        double[] poles = IntStream.rangeClosed(-6, 7)
                .mapToDouble(k -> 3 * Math.pow(10, k))
                .toArray();
        var den = new double[poles.length + 1];
        den[0] = 1;
        for (double pole : poles) {
            for (int k = poles.length; k > 0; k--) {
                den[k] += pole * den[k - 1];
            }
        }
        StateSpace model = FILES.readModel(file("{'num': 1, 'den': " + Arrays.toString(den) + "}"));

        assertTrue(Arrays.stream(den).max().orElseThrow() > 1e26);
        assertTrue(model.a().maxAbs() < 4 * poles[poles.length - 1]);
        for (double s : new double[] {0, 1e-5, 1, 1e6}) {
            double exact = Arrays.stream(poles).reduce(1, (gain, pole) -> gain / (s + pole));
            assertEquals(1, gainAt(model, s) / exact, 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
        {'A': 1, 'B': 1, 'Cf': 1}                                       > --map C=NAME
        {'p': {'A': 1, 'B': 1, 'C': 1}, 'q': {'A': 2, 'B': 1, 'C': 1}}  > p, q; choose one, as in --variable p
        {'A': {'re': 1, 'im': 1}, 'B': 1, 'C': 1}                       > complex
        {'A': [['NaN']], 'B': 1, 'C': 1}                                > NaN
        {'A': 1, 'B': 1, 'C': 1, 'D': '5'}                              > D is text
        {'A': 1, 'B': [1, 1], 'C': 1, 'D': 5}                           > D is 1×1
        {'A': 1, 'B': 1, 'C': 1, 'dt': 1, 'Ts': 2}                      > --map dt=Ts
        {'A': [[1, 2], [3]], 'B': 1, 'C': 1}                            > row 2 has 1 entries
        {'A': 1, 'A': 2}                                                > given twice
        {'A': 1, 'B': 1,                                                > line 1
        {'num': 1, 'den': [0, 0]}                                       > den is zero
        {'plecticFormat': 2, 'A': 1}                                    > later version
        """)
    void doubtNamesItsCause(String json, String message) {
        Samples.assertRefused(file(json), message);
    }

    @Test
    void theUserSettlesIt() {
        Path file = file("{'p': {'A': 1, 'B': 1, 'C': 1}, 'q': {'A': 1, 'B': 1, 'Cf': 3, 'D': 'unknown'}}");
        var selection = new Selection(Optional.of("q"), Map.of("C", "Cf", "D", ""));
        assertEquals(3, gainAt(FILES.readModel(file, selection), 2));
    }

    private static double gainAt(StateSpace model, double s) {
        if (model.states() == 0) {
            return model.d().get(0, 0);
        }
        DMatrixRMaj pencil = model.a().dense();
        CommonOps_DDRM.add(s, model.eOrIdentity().dense(), -1, pencil, pencil);
        var states = new DMatrixRMaj(model.states(), model.inputs());
        assertTrue(CommonOps_DDRM.solve(pencil, model.b().dense(), states));
        return CommonOps_DDRM.mult(model.c().dense(), states, null).get(0, 0)
                + model.d().get(0, 0);
    }

    private Path file(String json) {
        return Samples.write(folder.resolve("model.json"), json.replace('\'', '"'));
    }
}
