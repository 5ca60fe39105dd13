package org.plectic.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.plectic.api.Trace;
import org.plectic.api.command.Outcome;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Matrix;

/** One row of a comparison: what a solver made of the problem. */
record Variant(String solver, Outcome outcome) {
    /** Takes the trace of the run in which the registry chose freely. */
    static Report report(List<Variant> variants, Optional<Trace> standard) {
        Optional<String> chosen = standard.map(trace -> trace.solver().id());
        var rows = new ArrayList<>(List.of(List.of("solver", "time", "residual", "result")));
        variants.forEach(variant -> rows.add(variant.cells(chosen.equals(Optional.of(variant.solver())))));
        var report = new Report()
                .put("default", chosen)
                .put("variants", variants.stream().map(Variant::members).toList())
                .table(rows);
        chosen.ifPresent(id -> report.line("").line("* answers when no method is named."));
        List<Trace.PassedOver> declined = standard.stream()
                .flatMap(trace -> trace.passedOver().stream())
                .filter(other -> other.outcome() == Trace.Outcome.DECLINED)
                .filter(other ->
                        variants.stream().noneMatch(variant -> variant.solver().equals(other.solver())))
                .toList();
        declined.forEach(other -> report.line(other.solver() + " declined: " + other.reason() + "."));
        return report.put("declined", declined);
    }

    private List<String> cells(boolean isDefault) {
        return List.of(
                solver + (isDefault ? " *" : ""),
                Explanation.duration(outcome.seconds()),
                residual().isPresent() ? Report.digits(residual().getAsDouble(), 2) : "-",
                outcome.error()
                        .map(error -> error.code() + ": " + error.getMessage())
                        .orElseGet(this::result));
    }

    private Map<String, Object> members() {
        var members = new LinkedHashMap<String, Object>();
        members.put("solver", solver);
        members.put("seconds", outcome.seconds());
        members.put("residual", residual());
        outcome.error()
                .ifPresentOrElse(
                        error -> members.put(
                                "error", Map.of("code", error.code(), "message", String.valueOf(error.getMessage()))),
                        () -> members.put("result", outcome.report().values()));
        return members;
    }

    private OptionalDouble residual() {
        return outcome.report().values().get("residual") instanceof Double reported
                ? OptionalDouble.of(reported)
                : outcome.trace().map(Trace::residual).orElse(OptionalDouble.empty());
    }

    /** The headline. That of an equation shows no figure of its solution, so there it is the solution's norm. */
    private String result() {
        Report report = outcome.report();
        String headline = report.lines().stream().findFirst().orElse("").replaceAll(" +", " ");
        Matrix solution = report.variables().matrices().get("X");
        Matrix factor = report.variables().matrices().get("Z");
        if (solution == null && factor != null) {
            solution = gram(factor);
        }
        return solution == null ? headline : "‖X‖ = " + Report.digits(solution.norm(), 12);
    }

    /** ZᵀZ, which is small and has the Frobenius norm of X = ZZᵀ. */
    private static Matrix gram(Matrix factor) {
        DMatrixRMaj z = factor.dense();
        return Matrix.of(CommonOps_DDRM.multTransA(z, z, null));
    }
}
