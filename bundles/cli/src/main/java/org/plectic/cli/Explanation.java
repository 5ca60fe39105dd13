package org.plectic.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.plectic.api.Trace;
import org.plectic.api.Trace.PassedOver;
import org.plectic.api.command.Report;

/** The trace as a tree for a person. Repeated calls of one solver by another are folded into one line. */
final class Explanation {
    private Explanation() {}

    static List<String> of(Trace root) {
        var lines = new ArrayList<String>();
        add(lines, List.of(root), "", "");
        return lines;
    }

    private static void add(List<String> lines, List<Trace> calls, String branch, String indent) {
        lines.add(branch + headline(calls));
        Map<String, List<Trace>> children = new LinkedHashMap<>();
        for (Trace call : calls) {
            for (Trace child : call.children()) {
                children.computeIfAbsent(child.solver().id() + child.problem(), key -> new ArrayList<>())
                        .add(child);
            }
        }
        String margin = indent + (children.isEmpty() ? "   " : "│  ");
        passedOver(calls).forEach(note -> lines.add(margin + note));
        int left = children.size();
        for (List<Trace> group : children.values()) {
            boolean last = --left == 0;
            add(lines, group, indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "));
        }
    }

    private static String headline(List<Trace> calls) {
        Trace first = calls.get(0);
        var line = new StringBuilder(first.solver().id() + ": " + first.problem());
        line.append(calls.size() > 1 ? ", " + calls.size() + " times" : "");
        line.append(", ")
                .append(duration(calls.stream().mapToDouble(Trace::seconds).sum()));
        calls.stream()
                .flatMapToDouble(call -> call.residual().stream())
                .max()
                .ifPresent(residual -> line.append(", residual ").append(Report.digits(residual, 2)));
        return line + "  [" + first.solver().bundle() + " " + first.solver().version() + "]";
    }

    /** One note for each reason, with the solvers that it applies to. */
    private static List<String> passedOver(List<Trace> calls) {
        Map<String, PassedOver> bySolver = new LinkedHashMap<>();
        calls.forEach(call ->
                call.passedOver().forEach(other -> bySolver.putIfAbsent(other.solver() + other.outcome(), other)));
        Map<String, List<PassedOver>> byReason = bySolver.values().stream()
                .collect(Collectors.groupingBy(
                        other -> other.outcome() + other.reason(), LinkedHashMap::new, Collectors.toList()));
        return byReason.values().stream().map(Explanation::note).toList();
    }

    private static String note(List<PassedOver> alike) {
        PassedOver first = alike.get(0);
        String spent = first.seconds() > 0 ? " after " + duration(first.seconds()) : "";
        return first.outcome().name().toLowerCase(Locale.ROOT) + spent + ": "
                + alike.stream().map(PassedOver::solver).collect(Collectors.joining(", ")) + " (" + first.reason()
                + ")";
    }

    static String duration(double seconds) {
        return seconds < 1 ? Report.digits(1e3 * seconds, 3) + " ms" : Report.digits(seconds, 3) + " s";
    }
}
