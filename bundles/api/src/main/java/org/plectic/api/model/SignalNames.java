package org.plectic.api.model;

import java.util.List;

/** The user's names for a model's signals. An empty list means that those signals have none. */
public record SignalNames(List<String> inputs, List<String> outputs, List<String> states) {
    /** No signal has a name. */
    public static final SignalNames NONE = new SignalNames(List.of(), List.of(), List.of());

    /** Copies the lists. */
    public SignalNames {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        states = List.copyOf(states);
    }
}
