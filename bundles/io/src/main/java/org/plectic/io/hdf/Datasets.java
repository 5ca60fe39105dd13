package org.plectic.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plectic.api.InvalidInputException;
import org.plectic.io.core.Entries;
import org.plectic.io.core.Limits;
import org.plectic.io.core.Matrices;
import org.plectic.io.core.NumberArray;
import org.plectic.io.core.NumberType;

/** The content of datasets, with each size checked before the library allocates it. */
final class Datasets {
    private Datasets() {}

    /** A child of a group that has to be a dataset. A link is none. */
    static Dataset child(Group group, String name) {
        return child(group, name, Dataset.class);
    }

    static Group group(Group parent, String name) {
        return child(parent, name, Group.class);
    }

    private static <T> T child(Group group, String name, Class<T> kind) {
        return Optional.ofNullable(group.getChildren().get(name))
                .filter(kind::isInstance)
                .map(kind::cast)
                .orElseThrow(() -> new InvalidInputException("it lacks its '" + name + "'"));
    }

    /** As the file has them: the last varies fastest. */
    static long[] extents(Dataset dataset) {
        return Arrays.stream(dataset.getDimensions()).asLongStream().toArray();
    }

    /** As MATLAB and Octave mean them: the first varies fastest. */
    static long[] reversedExtents(Dataset dataset) {
        long[] extents = extents(dataset);
        return IntStream.range(0, extents.length)
                .mapToLong(k -> extents[extents.length - 1 - k])
                .toArray();
    }

    static boolean isReferences(Dataset dataset) {
        return dataset.getDataType() instanceof io.jhdf.object.datatype.Reference;
    }

    /** That is how h5py stores booleans. */
    static boolean isEnumeration(Dataset dataset) {
        return dataset.getDataType() instanceof EnumDataType;
    }

    static boolean isUnsigned(Dataset dataset) {
        return dataset.getDataType() instanceof FixedPoint integer && !integer.isSigned();
    }

    static NumberArray numbers(Dataset dataset) {
        return member(
                bytes(dataset), dataset.getDataType(), 0, dataset.getDataType().getSize());
    }

    /** One member of a compound type, by its place. */
    static NumberArray member(Dataset dataset, int place) {
        CompoundDataMember member =
                ((CompoundDataType) dataset.getDataType()).getMembers().get(place);
        return member(
                bytes(dataset),
                member.getDataType(),
                member.getOffset(),
                dataset.getDataType().getSize());
    }

    static Entries entries(Dataset dataset) {
        if (!(dataset.getDataType() instanceof CompoundDataType compound)) {
            return new Entries(numbers(dataset), null);
        }
        String members =
                compound.getMembers().stream().map(CompoundDataMember::getName).collect(Collectors.joining(" "));
        if (!List.of("real imag", "r i").contains(members)) {
            throw new InvalidInputException("it holds records, and no numbers");
        }
        return new Entries(member(dataset, 0), member(dataset, 1));
    }

    static List<String> strings(Dataset dataset) {
        Limits.values(size(dataset));
        Limits.bytes(size(dataset) * dataset.getDataType().getSize());
        return Arrays.stream((Object[]) dataset.getDataFlat())
                .map(String::valueOf)
                .toList();
    }

    private static NumberArray member(ByteBuffer bytes, DataType type, int offset, int recordSize) {
        if (type instanceof EnumDataType enumeration) {
            return member(bytes, enumeration.getBaseType(), offset, recordSize);
        }
        NumberType number;
        if (type instanceof FloatingPoint) {
            number = NumberType.floating(type.getSize());
        } else if (type instanceof FixedPoint || type instanceof io.jhdf.object.datatype.Reference) {
            number = NumberType.integer(type.getSize(), type instanceof FixedPoint integer && integer.isSigned());
        } else {
            throw new InvalidInputException("it holds no numbers");
        }
        ByteOrder order = type instanceof OrderedDataType ordered ? ordered.getByteOrder() : ByteOrder.LITTLE_ENDIAN;
        return NumberArray.member(number, bytes.order(order), offset, recordSize);
    }

    private static ByteBuffer bytes(Dataset dataset) {
        int length = Limits.bytes(
                (long) Limits.dense(size(dataset), 1) * dataset.getDataType().getSize());
        if (length > 0 && dataset.isEmpty()) {
            throw new InvalidInputException("its entries were never written");
        }
        return length == 0
                ? ByteBuffer.allocate(0)
                : NumberArray.take(((DatasetBase) dataset).getDataBuffer().slice(), length);
    }

    private static long size(Dataset dataset) {
        return Matrices.size(extents(dataset));
    }
}
