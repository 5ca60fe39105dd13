package org.plectic.io.mat;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.plectic.api.InvalidInputException;
import org.plectic.io.core.Failures;
import org.plectic.io.core.Limits;
import org.plectic.io.core.NumberArray;
import org.plectic.io.core.Value;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;

/** One variable of a MAT 5 file, unpacked. The library decodes it, held to the bytes that are really there. */
final class Mat5Element {
    static final int SHORT_HEADER_BYTES = 8;

    /** Stands for a field or cell that could not be decoded. */
    static final Array UNDECODED = Mat5.newCell(0, 0);

    private static final int TAG_BYTES = 8;

    private static final int COMPRESSED = 15;
    private static final int BEST_COMPRESSION = 1032;

    /** The library reads whole files, so the short form of a header goes first. */
    private final ByteBuffer file;

    private String name = "";
    private Value.Unreadable failure = new Value.Unreadable("it is damaged");

    private Mat5Element(long bytes, ByteOrder order) {
        file = ByteBuffer.allocate(Limits.bytes(SHORT_HEADER_BYTES + bytes)).order(order);
        file.putShort((short) 0x0100).putShort((short) 0x4D49).putInt(0);
    }

    /** Takes the next variable off a file. */
    static Mat5Element next(ByteBuffer in) throws IOException {
        ByteBuffer tag = NumberArray.take(in.duplicate().order(in.order()), TAG_BYTES);
        if (tag.getInt(0) == COMPRESSED) {
            return inflate(
                    NumberArray.take(in.position(in.position() + TAG_BYTES), Integer.toUnsignedLong(tag.getInt(4))));
        }
        ByteBuffer array = NumberArray.take(in, Mat5Repairs.repair(in, in.position()));
        var element = new Mat5Element(array.remaining(), in.order());
        element.file.put(array);
        return element;
    }

    private static Mat5Element inflate(ByteBuffer body) throws IOException {
        try (var in =
                new InflaterInputStream(new ByteArrayInputStream(body.array(), body.arrayOffset(), body.remaining()))) {
            ByteBuffer tag = ByteBuffer.wrap(in.readNBytes(TAG_BYTES)).order(body.order());
            long bytes = Integer.toUnsignedLong(tag.getInt(4));
            if (bytes > (long) BEST_COMPRESSION * body.remaining()) {
                throw new EOFException();
            }
            var element = new Mat5Element(TAG_BYTES + bytes, body.order());
            ByteBuffer file = element.file.put(tag);
            int read = in.readNBytes(file.array(), file.arrayOffset() + file.position(), file.remaining());
            // Reading past the end is what verifies the checksum.
            if (in.read() >= 0) {
                throw new EOFException();
            }
            file.limit(file.position() + read);
            file.limit(SHORT_HEADER_BYTES + Mat5Repairs.repair(file, SHORT_HEADER_BYTES));
            return element;
        }
    }

    /** Its array. Empty if it has a name and the rest cannot be decoded. */
    Optional<Array> decode() throws IOException {
        try {

            MatFile.Entry entry = new Reader().readMat().getEntries().iterator().next();
            name = entry.getName();
            return Optional.of(entry.getValue());
        } catch (IOException e) {
            if (name.isEmpty()) {
                throw e;
            }
            failure = new Value.Unreadable(Failures.explain(e));
            return Optional.empty();
        }
    }

    /** Known once it is decoded. */
    String name() {
        return name;
    }

    /** Why it could not be decoded. */
    Value failure() {
        return failure;
    }

    /** The library's reader, with each size that a header claims checked before it is allocated. */
    private final class Reader extends Mat5Reader implements BufferAllocator {

        Reader() {
            super(Sources.wrap(file.rewind()));
            setReducedHeader(true).setBufferAllocator(this).setEntryFilter(header -> {
                name = header.getName();
                return true;
            });
        }

        @Override
        protected Array readNestedArray() throws IOException {

            int start = file.position();
            long end = start + TAG_BYTES + Integer.toUnsignedLong(file.getInt(start + 4));
            try {

                return super.readNestedArray();

            } catch (IOException | RuntimeException undecodable) {
                file.position(Math.toIntExact(end));
                return UNDECODED;
            }
        }

        /** Some writers store sizes as unsigned numbers, and names as UTF-8. */
        @Override
        protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
            Mat5Tag tag = Mat5Tag.readTag(source);
            require(tag.getNumBytes());
            if (tag.getType().bytes() != expected.bytes()) {
                throw new EOFException();
            }
            return tag;
        }

        @Override
        public ByteBuffer allocate(int bytes) {
            require(bytes);
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}

        /** Text may double in size as it is decoded. */
        private void require(long bytes) {
            if (bytes < 0 || bytes > 2L * file.capacity()) {
                throw new InvalidInputException("a header claims more than the file holds");
            }
        }
    }
}
