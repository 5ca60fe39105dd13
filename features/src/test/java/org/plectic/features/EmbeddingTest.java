package org.plectic.features;

import static org.junit.jupiter.api.Assertions.assertEquals;

import example.host.Suspension;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.plectic.api.Fit;
import org.plectic.api.Registry;
import org.plectic.api.Request;
import org.plectic.api.Solution;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.Trace;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;

class EmbeddingTest {
    @Test
    void oneReferenceGivesAComponentTheSolvers() {
        assertEquals(Host.RESONANCE, Host.service(Suspension.class).worstCompliance(1, 0.2, 1), 1e-9);
    }

    @Test
    void faultySolverServicesCostTheirAttemptsOnly() {
        List<ServiceRegistration<?>> faulty = List.of(
                publish("faulty.throws", (problem, context) -> {
                    throw new IllegalStateException("broken");
                }),
                publish("faulty.nan", (problem, context) -> Peak.certified(Double.NaN, 1, Double.NaN)),
                publish("faulty.loops", (problem, context) -> context.solve(problem, "faulty.loops")));
        try {
            Solution<Peak> solution = Host.service(Registry.class).solve(Host.OSCILLATOR, Request.defaults());

            assertEquals(Host.RESONANCE, solution.result().value(), 1e-9);
            assertEquals(
                    Set.of("faulty.throws", "faulty.nan", "faulty.loops"),
                    solution.trace().passedOver().stream()
                            .filter(other -> other.outcome() == Trace.Outcome.FAILED)
                            .map(Trace.PassedOver::solver)
                            .collect(Collectors.toSet()));
        } finally {
            faulty.forEach(ServiceRegistration::unregister);
        }
    }

    private static ServiceRegistration<?> publish(String id, BiFunction<PeakGain, SolveContext, Peak> body) {
        return Host.CONTEXT.registerService(
                Solver.class,
                new Cheapest(body),
                FrameworkUtil.asDictionary(Map.of("plectic.id", id, "plectic.solves", PeakGain.class.getName())));
    }

    private record Cheapest(BiFunction<PeakGain, SolveContext, Peak> body) implements Solver<PeakGain, Peak> {
        @Override
        public Fit fit(PeakGain problem) {
            return Fit.at(0);
        }

        @Override
        public Peak solve(PeakGain problem, SolveContext context) {
            return body.apply(problem, context);
        }
    }
}
