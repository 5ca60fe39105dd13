package org.plectic.api.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;

/** What a file holds: named matrices, lists of texts, and groups of further variables. Immutable. */
public final class Variables {
    private static final Variables EMPTY = new Variables(Map.of(), Map.of(), Map.of());

    private final Map<String, Matrix> matrices;
    private final Map<String, List<String>> texts;
    private final Map<String, Variables> groups;

    private Variables(Map<String, Matrix> matrices, Map<String, List<String>> texts, Map<String, Variables> groups) {
        this.matrices = matrices;
        this.texts = texts;
        this.groups = groups;
    }

    /** No variables. */
    public static Variables empty() {
        return EMPTY;
    }

    /** A model under the usual names. What has its default value is left out, except D. */
    public static Variables of(StateSpace model) {
        Variables all = EMPTY.with("A", model.a())
                .with("B", model.b())
                .with("C", model.c())
                .with("D", model.d());
        all = model.isDescriptor() ? all.with("E", model.eOrIdentity()) : all;
        all = model.isDiscrete() ? all.with("dt", Matrix.row(model.time().dt())) : all;
        all = model.isFractional() ? all.with("nu", Matrix.row(model.time().nu())) : all;
        return all.withNames("inputNames", model.names().inputs())
                .withNames("outputNames", model.names().outputs())
                .withNames("stateNames", model.names().states());
    }

    /** These variables and a matrix. */
    public Variables with(String name, Matrix matrix) {
        return new Variables(extended(matrices, name, matrix), texts, groups);
    }

    /** These variables and a list of texts. */
    public Variables withTexts(String name, List<String> list) {
        return new Variables(matrices, extended(texts, name, List.copyOf(list)), groups);
    }

    /** These variables and a group, such as a struct. */
    public Variables withGroup(String name, Variables group) {
        return new Variables(matrices, texts, extended(groups, name, group));
    }

    /** The matrices, in order. */
    public Map<String, Matrix> matrices() {
        return matrices;
    }

    /** The lists of texts, in order. */
    public Map<String, List<String>> texts() {
        return texts;
    }

    /** The groups, in order. */
    public Map<String, Variables> groups() {
        return groups;
    }

    /** The matrix of exactly this name, or else of this name in another case. */
    public Optional<Matrix> find(String name) {
        return Optional.ofNullable(matrices.get(name))
                .or(() -> matrices.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /**
     * Like {@link #find}, for a matrix that has to be there.
     *
     * @throws InvalidInputException if it is not
     */
    public Matrix get(String name) {
        return find(name).orElseThrow(() -> new InvalidInputException("There is no matrix " + name + "."));
    }

    private Variables withNames(String name, List<String> list) {
        return list.isEmpty() ? this : withTexts(name, list);
    }

    private static <V> Map<String, V> extended(Map<String, V> map, String name, V value) {
        var larger = new LinkedHashMap<>(map);
        larger.put(name, value);
        return Collections.unmodifiableMap(larger);
    }
}
