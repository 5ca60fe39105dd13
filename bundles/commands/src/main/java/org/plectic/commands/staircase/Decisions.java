package org.plectic.commands.staircase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plectic.api.ValueType;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;
import org.plectic.api.staircase.RankDecision;

/** The rank tolerance and the report of the rank decisions, which the commands of this package share. */
final class Decisions {
    static final Parameter<Double> TOLERANCE = Parameter.option(
            "--tol",
            "T",
            ValueType.number("a number between 0 and 1", value -> value > 0 && value < 1),
            "A singular value below T times its matrix's norm is zero. By default T follows the rounding errors.");

    /** A person sees so many, the narrowest. */
    private static final int SHOWN = 12;

    private Decisions() {}

    static double tolerance(Invocation call) {
        return call.find(TOLERANCE).orElse(0.0);
    }

    static Report add(Report report, List<RankDecision> decisions) {
        report.put("decisions", decisions.stream().map(Decisions::json).toList());
        if (decisions.isEmpty()) {
            return report;
        }
        List<RankDecision> narrowest = decisions.stream()
                .sorted(Comparator.comparing((RankDecision decision) -> !decision.close())
                        .thenComparingDouble(RankDecision::gap))
                .limit(SHOWN)
                .toList();
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("rank decision", "rank", "kept", "dropped", "gap"));
        decisions.stream().filter(narrowest::contains).map(Decisions::row).forEach(rows::add);
        report.line("").table(rows);
        int omitted = decisions.size() + 1 - rows.size();
        return omitted == 0 ? report : report.line("and " + omitted + " with wider gaps, which --json lists");
    }

    private static Map<String, Object> json(RankDecision decision) {
        var entry = new LinkedHashMap<String, Object>();
        entry.put("subject", decision.subject());
        entry.put("rank", decision.rank());
        entry.put("kept", decision.smallestKept());
        entry.put("dropped", decision.largestDropped());
        entry.put("gap", decision.gap());
        entry.put("close", decision.close());
        return entry;
    }

    private static List<String> row(RankDecision decision) {
        return List.of(
                decision.subject(),
                Integer.toString(decision.rank()),
                size(decision.smallestKept()),
                size(decision.largestDropped()),
                size(decision.gap()) + (decision.close() ? " (close)" : ""));
    }

    private static String size(double value) {
        return value == 0 ? "0" : Double.isInfinite(value) ? "-" : String.format(Locale.ROOT, "%.1e", value);
    }
}
