package org.plectic.io.core;

import java.util.List;
import java.util.Map;
import org.plectic.api.io.Variables;

/** Turns the values of a file into variables. */
public final class Workspace {
    private int count;

    private Workspace() {}

    /** Structs and objects become groups, and cells of strings become lists of texts. */
    public static Variables variables(Map<String, Value> values) {
        return new Workspace().group(values, 0);
    }

    private Variables group(Map<String, Value> values, int depth) {
        Variables.Builder group = Variables.builder();
        values.forEach((name, value) -> add(group, name, value, depth));
        return group.build();
    }

    private void add(Variables.Builder group, String name, Value value, int depth) {
        Limits.values(++count);
        if (value instanceof Value.Numeric numeric) {
            group.deferred(name, () -> Failures.about(name + " cannot be read: ", numeric::matrix));
        } else if (value instanceof Value.Text text) {
            group.texts(name, text.rows());
        } else if (value instanceof Value.Struct struct) {
            group.group(name, group(ControlObjects.fields(struct), Limits.deeper(depth)));
        } else if (value instanceof Value.Cell cell) {
            addCell(group, name, cell.items(), depth);
        }
    }

    private void addCell(Variables.Builder group, String name, List<Value> items, int depth) {
        if (items.stream().allMatch(Value.Text.class::isInstance)) {
            group.texts(
                    name,
                    items.stream().map(item -> ((Value.Text) item).joined()).toList());
        } else if (items.size() == 1) {
            add(group, name, items.get(0), depth);
        } else {
            add(group, name, new Value.Unreadable("it is a list of " + items.size() + " values, and no matrix"), depth);
            for (int k = 0; k < items.size(); k++) {
                if (items.get(k).unwrapped() instanceof Value.Struct struct) {
                    add(group, name + "." + (k + 1), struct, depth);
                }
            }
        }
    }
}
