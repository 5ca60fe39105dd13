package org.plectic.api.plot;

import java.util.ArrayList;
import java.util.List;

/** A plot as a value: panels, one above another, over one horizontal axis. */
public final class Figure {
    /** Series over one vertical axis. */
    public record Panel(Axis axis, List<Series> series) {
        /** Copies the list. */
        public Panel {
            series = List.copyOf(series);
        }
    }

    /** A stretch of the horizontal axis that is shaded. Its ends may lie off the axis. */
    public record Shade(String name, double from, double to) {}

    private final String title;
    private final Axis axis;
    private final List<Panel> panels;
    private final List<Shade> shades;

    private Figure(String title, Axis axis, List<Panel> panels, List<Shade> shades) {
        this.title = title;
        this.axis = axis;
        this.panels = List.copyOf(panels);
        this.shades = List.copyOf(shades);
    }

    /** A figure of one panel. */
    public static Figure of(String title, Axis horizontal, Axis vertical, List<Series> series) {
        return new Figure(title, horizontal, List.of(new Panel(vertical, series)), List.of());
    }

    /** This figure with another panel below. */
    public Figure withPanel(Axis vertical, List<Series> series) {
        var more = new ArrayList<>(panels);
        more.add(new Panel(vertical, series));
        return new Figure(title, axis, more, shades);
    }

    /** This figure with these stretches shaded. */
    public Figure withShades(List<Shade> newShades) {
        return new Figure(title, axis, panels, newShades);
    }

    /** The heading. */
    public String title() {
        return title;
    }

    /** The horizontal axis. */
    public Axis axis() {
        return axis;
    }

    /** The panels, from the top. */
    public List<Panel> panels() {
        return panels;
    }

    /** The shaded stretches. */
    public List<Shade> shades() {
        return shades;
    }
}
