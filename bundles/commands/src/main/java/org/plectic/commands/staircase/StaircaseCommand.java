package org.plectic.commands.staircase;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;
import org.plectic.api.staircase.Consistency;
import org.plectic.api.staircase.ConsistentValues;
import org.plectic.api.staircase.EvenStaircase;
import org.plectic.api.staircase.KroneckerStructure;
import org.plectic.api.staircase.StaircaseForm;
import org.plectic.api.staircase.StructuredPencil;

/** Shows the Kronecker structure of a structured pencil, and the consistent values of its differential equation. */
@Component
@Named(name = "staircase", summary = "The staircase form and the Kronecker structure of an even pencil.")
public final class StaircaseCommand implements Command {
    private static final Parameter<String> FILE = Parameter.operand("FILE", "Holds N and M.");
    private static final Parameter<Boolean> CONSISTENCY = Parameter.flag(
            "--consistency",
            "Add the conditions Kz = 0 on the solutions of N dz/dt = Mz, and test z0 if FILE holds it.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, Decisions.TOLERANCE, CONSISTENCY);
    }

    @Override
    public String help() {
        return """
                In the pencil λN − M, each matrix is symmetric or skew-symmetric, or each is Hermitian or \
                skew-Hermitian. The pencil may be singular. The result is U, and UᵀNU and UᵀMU as N and M. Its core \
                holds the finite eigenvalues and has an index of at most 1.

                With --consistency the solutions are z(t) = V·exp(Wt)·c. z0 may be all of z or its first entries.

                Example: plectic staircase examples/singular-arc.json --consistency""";
    }

    @Override
    public Report run(Invocation call) {
        double tolerance = Decisions.tolerance(call);
        ConsistentValues values = call.read(call.get(FILE), file -> {
            var all = ConsistentValues.of(StructuredPencil.of(file.get("N"), file.get("M")));
            return call.has(CONSISTENCY)
                    ? file.find("z0").map(all::withBoundaryValue).orElse(all)
                    : all;
        });
        StructuredPencil pencil = values.pencil();
        StaircaseForm form = call.solve(EvenStaircase.of(pencil).withTolerance(tolerance));
        KroneckerStructure structure = form.structure();
        Report report = new Report()
                .put("regular", structure.isRegular())
                .put("finite", structure.finite())
                .put(
                        "infiniteBlocks",
                        structure.infiniteBlocks().stream()
                                .map(StaircaseCommand::json)
                                .toList())
                .put("singularBlocks", structure.minimalIndices())
                .put("core", List.of(form.coreFrom(), form.coreTo()))
                .put("index", structure.index())
                .line((structure.isRegular() ? "A regular " : "A singular ") + pencil.structure() + " pencil of order "
                        + pencil.order())
                .line("finite eigenvalues", structure.finite())
                .line(
                        "blocks at infinity",
                        listed(structure.infiniteBlocks().stream().map(StaircaseCommand::words)))
                .line(
                        "minimal indices",
                        listed(structure.minimalIndices().stream().map(String::valueOf)))
                .line(
                        "core",
                        form.coreFrom() == form.coreTo()
                                ? "empty"
                                : "rows " + (form.coreFrom() + 1) + " to " + form.coreTo())
                .matrix("U", form.u())
                .matrix("N", form.pencil().n())
                .matrix("M", form.pencil().m());
        if (call.has(CONSISTENCY)) {
            add(report, call.solveAlso(values.withTolerance(tolerance)));
        }
        return Decisions.add(report, form.decisions());
    }

    private static void add(Report report, Consistency consistency) {
        report.line("conditions on z", consistency.conditions().rows())
                .matrix("K", consistency.conditions())
                .matrix("V", consistency.basis())
                .matrix("W", consistency.dynamics());
        consistency
                .violation()
                .ifPresent(distance -> report.put("consistent", consistency.isConsistent())
                        .put("violation", distance)
                        .line(
                                "z0",
                                consistency.isConsistent()
                                        ? "consistent"
                                        : "not consistent: off by " + Report.number(distance) + " of its length"));
    }

    private static Map<String, Integer> json(KroneckerStructure.InfiniteBlock block) {
        var entry = new LinkedHashMap<String, Integer>();
        entry.put("size", block.size());
        entry.put("sign", block.sign());
        return entry;
    }

    private static String words(KroneckerStructure.InfiniteBlock block) {
        return "size " + block.size() + (block.sign() == 0 ? "" : block.sign() > 0 ? " (+)" : " (-)");
    }

    /** The items in order, each once, with its count if it is repeated. */
    private static String listed(Stream<String> items) {
        Map<String, Long> counts =
                items.collect(Collectors.groupingBy(item -> item, LinkedHashMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(item -> item.getKey() + (item.getValue() == 1 ? "" : " " + item.getValue() + " times"))
                        .collect(Collectors.joining(", "));
    }
}
