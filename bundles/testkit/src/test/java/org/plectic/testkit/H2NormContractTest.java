package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.SolverInfo;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.H2Norm;
import org.plectic.api.norm.NormValue;
import org.plectic.registry.SolverRegistry;

/** How a contract on the hard models judges solvers that know the truth and distort it. */
class H2NormContractTest {
    private static final Map<StateSpace, Double> TRUTH =
            HardTrials.models().collect(Collectors.toMap(KnownModel::model, KnownModel::h2Norm));

    private enum Verdict {
        PASSED,
        SKIPPED,
        FAILED
    }

    private record Distorting(DoubleUnaryOperator distortion) implements Solver<H2Norm, NormValue> {
        @Override
        public Fit fit(H2Norm problem) {
            return Fit.onRequest(1);
        }

        @Override
        public NormValue solve(H2Norm problem, SolveContext context) {
            double norm = distortion.applyAsDouble(Objects.requireNonNull(TRUTH.get(problem.model())));
            return Double.isInfinite(norm) ? NormValue.infinite("it is not stable") : NormValue.of(norm);
        }
    }

    @Test
    void theTruthPasses() {
        assertEquals(Set.of(Verdict.PASSED), verdicts("test.true", norm -> norm));
    }

    @Test
    void fiveDigitsFail() {
        assertEquals(Set.of(Verdict.PASSED, Verdict.FAILED), verdicts("test.rough", norm -> norm * (1 + 1e-5)));
    }

    @Test
    void aFiniteNormOfAnUnstableModelFails() {
        assertEquals(Set.of(Verdict.PASSED, Verdict.FAILED), verdicts("test.finite", norm -> Math.min(norm, 1e300)));
    }

    @Test
    void givingUpIsSkippedButACrashFails() {
        assertEquals(Set.of(Verdict.SKIPPED), verdicts("test.modest", norm -> {
            throw new NotConvergedException("It is too hard.");
        }));
        assertEquals(Set.of(Verdict.FAILED), verdicts("test.broken", norm -> {
            throw new IllegalStateException("a bug");
        }));
    }

    private static Set<Verdict> verdicts(String solver, DoubleUnaryOperator distortion) {
        var info = new SolverInfo(solver, H2Norm.class.getName(), "test", "1.0.0", "Distorts the truth.", "", "", "");
        ((SolverRegistry) Solvers.registry()).publish(info, () -> new Distorting(distortion));
        var contract = new H2NormContract() {
            @Override
            protected boolean covers(String id) {
                return id.equals(solver);
            }
        };
        return contract.noSolverIsWrongOnAHardModel()
                .map(H2NormContractTest::run)
                .collect(Collectors.toSet());
    }

    private static Verdict run(DynamicTest test) {
        try {
            test.getExecutable().execute();
            return Verdict.PASSED;
        } catch (TestAbortedException skipped) {
            return Verdict.SKIPPED;
        } catch (Throwable failure) {
            return Verdict.FAILED;
        }
    }
}
