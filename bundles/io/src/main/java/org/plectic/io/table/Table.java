package org.plectic.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.Limits;
import org.plectic.io.text.Decoding;
import org.plectic.io.text.Lines;
import org.plectic.io.text.Numerals;

/** The numbers of a sheet, without its titles, its header and a first column of labels. */
final class Table {
    private static final Pattern GROUPED = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern MISSING = Pattern.compile("(?i)#.+|n/a|null|none|[-?]");

    private final Sheet sheet;
    private final List<double[]> rows = new ArrayList<>();

    /** Learnt from the last row. */
    private int firstColumn;

    private int width;
    private int firstLine;
    private boolean indexed;
    private final Map<Character, Sheet.Row> decimalMarks = new HashMap<>();
    private boolean commasMayGroup = true;

    Table(Sheet sheet) {
        this.sheet = sheet;
    }

    /** Whether a cell is a number, or is meant as one. */
    static boolean looksNumeric(String cell) {
        int at = 0;
        while (at < cell.length() && ("+.,([".indexOf(cell.charAt(at)) >= 0 || Numerals.isMinus(cell.charAt(at)))) {
            at++;
        }
        return (at < cell.length() && Character.isDigit(cell.charAt(at)))
                || Numerals.parse(cell).isPresent();
    }

    Matrix matrix() {
        sheet.forEach(this::measure);
        sheet.forEach(row -> {
            if (!rows.isEmpty() || !isHeading(row.cells())) {
                add(row);
            }
        });
        Sheet.Row comma = decimalMarks.get(',');
        Sheet.Row point = decimalMarks.get('.');
        if (comma != null && (point != null || (commasMayGroup && sheet.separator() != ';'))) {
            throw Lines.error(
                    comma.line(),
                    "the comma in " + Decoding.quote(comma.cells().get(0))
                            + " could mark decimals or thousands; write all numbers with decimal points and without grouping");
        } else if (rows.isEmpty()) {
            throw new InvalidInputException("it has no line of numbers");
        }
        return Matrix.of(rows.toArray(double[][]::new));
    }

    private void measure(Sheet.Row row) {
        List<String> cells = row.cells();
        if (cells.stream().anyMatch(Table::looksNumeric)) {
            firstColumn =
                    (int) cells.stream().takeWhile(cell -> !looksNumeric(cell)).count();
            width = length(cells) - firstColumn;
        }
    }

    /** A row with as many cells as the data, and a number among them, is data: a typing error there is not passed over. */
    private boolean isHeading(List<String> cells) {
        if (cells.stream()
                .noneMatch(cell -> looksNumeric(cell) || MISSING.matcher(cell).matches())) {
            return true;
        } else if (cells.get(0).isEmpty()
                && length(cells) == firstColumn + width
                && counts(cells.subList(1, length(cells)))) {
            // pandas heads the columns with 0, 1, 2, and numbers the rows.
            indexed = firstColumn == 0;
            return indexed || !rowsBeginEmpty();
        }
        return !cells.get(0).isEmpty()
                && !looksNumeric(cells.get(0))
                && length(cells) != firstColumn + width
                && !isLabelled(cells)
                && !(width == 1 && cells.size() == 2 && cells.get(1).contains("."));
    }

    private boolean rowsBeginEmpty() {
        var empty = new boolean[1];
        sheet.forEach(row -> empty[0] = row.cells().get(0).isEmpty());
        return empty[0];
    }

    private boolean isLabelled(List<String> cells) {
        return firstColumn > 0
                && length(cells) > firstColumn
                && cells.subList(firstColumn, length(cells)).stream().allMatch(Table::looksNumeric);
    }

    private static boolean counts(List<String> cells) {
        int first = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
        return IntStream.range(0, cells.size()).allMatch(k -> cells.get(k).equals(Integer.toString(first + k)));
    }

    private void add(Sheet.Row row) {
        List<String> cells = row.cells();
        firstLine = rows.isEmpty() ? row.line() : firstLine;
        int first = indexed ? 1 : firstColumn;
        for (String label : cells.subList(0, Math.min(first, cells.size()))) {
            if (indexed
                    ? !label.equals(Integer.toString(rows.size())) && !label.equals(Integer.toString(rows.size() + 1))
                    : looksNumeric(label)) {
                throw Lines.error(
                        row.line(),
                        "it begins with " + Decoding.quote(label) + ", where another row has an empty cell or a label");
            }
        }
        var entries = new double[Math.max(0, length(cells) - first)];
        for (int k = 0; k < entries.length; k++) {
            entries[k] = number(cells.get(first + k), row.line());
        }
        if (!rows.isEmpty() && entries.length != rows.get(0).length) {
            throw Lines.error(
                    row.line(),
                    "it has " + entries.length + " numbers, and line " + firstLine + " has " + rows.get(0).length);
        }
        Limits.dense(rows.size() + 1L, entries.length);
        rows.add(entries);
    }

    private double number(String cell, int line) {
        for (char mark : new char[] {',', '.'}) {
            if (cell.indexOf(mark) >= 0) {
                decimalMarks.computeIfAbsent(mark, first -> new Sheet.Row(line, List.of(cell)));
                commasMayGroup =
                        commasMayGroup && (mark == '.' || GROUPED.matcher(cell).matches());
            }
        }
        return Numerals.parse(cell.replace(',', '.'))
                .orElseThrow(() -> Lines.error(
                        line,
                        cell.isEmpty()
                                ? "a cell is empty; write 0 for a zero"
                                : Decoding.quote(cell) + " is not a number"
                                        + (looksNumeric(cell) ? "; write it like -1234.5" : "")));
    }

    /** Without the empty cells at the end. */
    private static int length(List<String> cells) {
        int length = cells.size();
        while (length > 0 && cells.get(length - 1).isEmpty()) {
            length--;
        }
        return length;
    }
}
