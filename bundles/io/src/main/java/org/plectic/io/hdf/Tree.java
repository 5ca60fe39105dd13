package org.plectic.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.plectic.api.TooLargeException;
import org.plectic.io.core.Failures;
import org.plectic.io.core.Limits;
import org.plectic.io.core.NumberArray;
import org.plectic.io.core.Value;
import org.plectic.io.mat.ObjectStore;

/** Walks the nodes of an HDF5 file. Their attributes tell who wrote them, and so in which order entries are stored. */
final class Tree {
    private final HdfFile file;
    private int count;

    private Tree(HdfFile file) {
        this.file = file;
    }

    /** The file is read from memory, so there is nothing to close, and matrices can be built later. */
    static Map<String, Value> read(byte[] bytes) {
        var tree = new Tree(HdfFile.fromBytes(bytes));
        Map<String, Value> values = tree.children(tree.file, 0);
        ObjectStore.resolve(values, () -> tree.objects(), ByteOrder.LITTLE_ENDIAN);
        return values;
    }

    /** MATLAB's own groups, whose names begin with #, are reached through references alone. */
    Map<String, Value> children(Group group, int depth) {
        var values = new LinkedHashMap<String, Value>();
        group.getChildren().forEach((name, node) -> {
            if (!name.startsWith("#")) {
                values.put(name, value(node, depth));
            }
        });
        return values;
    }

    /** The values that a dataset of references points to. */
    Value.Cell referenced(Dataset references, int depth) {
        NumberArray addresses = Datasets.numbers(references);
        return new Value.Cell(IntStream.range(0, addresses.size())
                .mapToObj(k -> value(file.getNodeByAddress(addresses.integer(k)), depth))
                .toList());
    }

    private Value objects() {
        return referenced(file.getDatasetByPath("#subsystem#/MCOS"), 0);
    }

    private Value value(Node node, int outerDepth) {
        Limits.values(++count);
        int depth = Limits.deeper(outerDepth);
        try {
            if (node.isLink()) {
                return new Value.Unreadable("it is a link, and links are not followed");
            } else if (node.getAttribute(MatlabNodes.CLASS) != null) {
                return MatlabNodes.value(node, this, depth);
            } else if (node instanceof Group group) {
                return group.getAttribute(OctaveNodes.MARK) != null
                        ? OctaveNodes.value(group, this, depth)
                        : new Value.Struct("", children(group, depth));
            }
            return plain((Dataset) node, depth);
        } catch (TooLargeException limit) {
            throw limit;
        } catch (RuntimeException damage) {
            return new Value.Unreadable(Failures.explain(damage));
        }
    }

    private Value plain(Dataset dataset, int depth) {
        if (Datasets.isReferences(dataset)) {
            return referenced(dataset, depth);
        } else if (dataset.getJavaType() == String.class && !Datasets.isEnumeration(dataset)) {
            return new Value.Text(Datasets.strings(dataset));
        }
        return (Value.Numeric) () -> Datasets.entries(dataset).byRows(Datasets.extents(dataset));
    }
}
