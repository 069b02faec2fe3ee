package org.beachmark.io.internal.arrays;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.PipelineFilterWithData;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.beachmark.io.internal.channels.Encoding;
import org.beachmark.io.internal.channels.Samples;
import org.beachmark.io.internal.streams.PackedReader;

/**
 * The chunks of a data set. The library finds them. Their filters are undone here, since it would neither verify a
 * checksum nor take it off before the shuffle is undone, and would give zeros for a chunk that was never written.
 */
final class Hdf5Chunks {
    private static final int MAX_BYTES = 32 << 20;
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER = 3;
    private static final int LZF = 32_000;

    private final ChunkedDataset dataset;
    private final Cache cache;
    private final int[] shape;
    private final int chunkBytes;

    /** The chunks that were last read from a file, since several channels may lie in one. */
    static final class Cache {
        private final Map<List<Object>, byte[]> chunks = new LinkedHashMap<>();
        private long bytes;

        private void put(List<Object> key, byte[] chunk) {
            // An entry itself takes about so much.
            int overhead = 256;
            bytes += chunk.length + overhead;
            for (Iterator<byte[]> old = chunks.values().iterator(); bytes > MAX_BYTES && old.hasNext(); old.remove()) {
                bytes -= old.next().length + overhead;
            }
            chunks.put(key, chunk);
        }
    }

    Hdf5Chunks(ChunkedDataset dataset, Cache cache) {
        this.dataset = dataset;
        this.cache = cache;
        shape = dataset.getChunkDimensions();
        chunkBytes = (int) bytes(dataset);
    }

    private static double bytes(ChunkedDataset dataset) {
        return Arrays.stream(dataset.getChunkDimensions())
                .asDoubleStream()
                .reduce(dataset.getDataType().getSize(), (product, size) -> size > 0 ? product * size : Double.NaN);
    }

    /** Why its chunks cannot be read, as a clause. */
    static Optional<String> fault(ChunkedDataset dataset) {
        if (!(bytes(dataset) <= MAX_BYTES) || dataset.getChunkDimensions().length != dataset.getDimensions().length) {
            return Optional.of(Messages.ITS_CHUNKS_ARE_LARGER_THAN_MB.text(MAX_BYTES >> 20));
        }
        if (index(dataset)
                        .filter(kind -> kind != ChunkedDataLayoutMessageV4.B_TREE_V2_INDEX)
                        .isPresent()
                && !isInPlainOrder(dataset)) {
            return Optional.of(Messages.ITS_INDEX_IS_NOT_READ.text());
        }
        boolean known;
        try {
            known = dataset.getFilters().stream()
                    .allMatch(filter -> Set.of(DEFLATE, SHUFFLE, FLETCHER, LZF).contains(filter.getId()));
        } catch (HdfFilterException e) {
            known = false;
        }
        return known ? Optional.empty() : Optional.of(Messages.ITS_FILTER_IS_NOT_READ.text());
    }

    /** The kind of its index of chunks; empty for the B-tree of HDF5 1.8. */
    private static Optional<Byte> index(ChunkedDataset dataset) {
        DataLayoutMessage layout = ((DatasetBase) dataset).getHeader().getMessageOfType(DataLayoutMessage.class);
        return layout instanceof ChunkedDataLayoutMessageV4 newer
                ? Optional.of(newer.getIndexingType())
                : Optional.empty();
    }

    /**
     * An array of chunks is laid out by the largest sizes that the data set may take, and the library goes by the
     * present ones. They agree if it can gain chunks only along its slowest dimension.
     */
    private static boolean isInPlainOrder(ChunkedDataset dataset) {
        int[] shape = dataset.getChunkDimensions();
        long[] sizes = dataset.getDimensionsAsLong();
        long[] largest = dataset.getMaxSize();
        boolean pastSlowest = false;
        for (int i = 0; i < shape.length; i++) {
            // An unlimited size is -1.
            long last = largest[i] < 0 ? Long.MAX_VALUE : (largest[i] - 1) / shape[i];
            if (pastSlowest && last != (sizes[i] - 1) / shape[i]) {
                return false;
            }
            pastSlowest |= last > 0;
        }
        return true;
    }

    /** The numbers from an element on along one dimension, at an offset in each element. */
    Samples line(int[] corner, int along, int offset, Encoding encoding, ByteOrder order, int bufferBytes) {
        double[] values = new double[Math.min(shape[along], Math.max(1, bufferBytes / Double.BYTES))];
        return new Samples() {
            private long from;
            private long to;

            @Override
            public double at(long index) throws IOException {
                if (index >= to) {
                    int[] element = corner.clone();
                    element[along] = (int) index;
                    from = index;
                    to = index + Math.min(values.length, shape[along] - index % shape[along]);
                    load(element);
                }
                return values[(int) (index - from)];
            }

            private void load(int[] element) throws IOException {
                int at = offset;
                int stride = 0;
                int step = dataset.getDataType().getSize();
                for (int i = shape.length - 1; i >= 0; step *= shape[i--]) {
                    at += element[i] % shape[i] * step;
                    element[i] -= element[i] % shape[i];
                    stride = i == along ? step : stride;
                }
                ByteBuffer chunk = ByteBuffer.wrap(chunk(element)).order(order);
                for (int i = 0; i < to - from; i++) {
                    values[i] = chunk.hasRemaining() ? encoding.value(chunk, at + i * stride) : Double.NaN;
                }
            }
        };
    }

    /** The chunk that starts at an element; no bytes if it was never written. */
    private byte[] chunk(int[] start) throws IOException {
        List<Object> key = List.of(dataset.getAddress(), IntBuffer.wrap(start));
        if (!cache.chunks.containsKey(key)) {
            cache.put(key, Library.call(Hdf5Reader.FORMAT, () -> decoded(start)));
        }
        return Objects.requireNonNull(cache.chunks.get(key));
    }

    private byte[] decoded(int[] start) throws IOException {
        ByteBuffer stored;
        try {
            stored = dataset.getRawChunkBuffer(start);
        } catch (HdfException e) {
            // The library has no other way to say so. An index of fixed size has the address -1 for such a chunk.
            if (String.valueOf(e.getMessage()).matches("(?s)No chunk.*|.* address -1")) {
                return unwritten();
            }
            throw e;
        }
        byte[] bytes = new byte[Math.min(stored.remaining(), 2 * chunkBytes + 1024)];
        stored.get(bytes);
        // After a block of the writer's own, that address is the byte before the file's mark.
        if (bytes.length == 0
                || dataset.getHdfFile().getUserBlockSize() > 0
                        && PackedReader.has(
                                bytes, 1, Hdf5Reader.MARK.substring(0, Math.min(bytes.length - 1, Long.BYTES)))) {
            return unwritten();
        }
        List<PipelineFilterWithData> filters = dataset.getFilters();
        for (int i = filters.size() - 1; i >= 0; i--) {
            bytes = undone(filters.get(i), bytes);
        }
        if (bytes.length != chunkBytes) {
            throw new IOException(Messages.CHUNK_IS_DAMAGED.text());
        }
        return bytes;
    }

    /** The library loses count at a gap in an extensible index, so the other chunks may be out of place. */
    private byte[] unwritten() throws IOException {
        if (index(dataset).equals(Optional.of(ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX))) {
            throw new IOException(Messages.ITS_INDEX_IS_NOT_READ.text());
        }
        return new byte[0];
    }

    private byte[] undone(PipelineFilterWithData filter, byte[] bytes) throws IOException {
        return switch (filter.getId()) {
            case DEFLATE -> inflated(bytes);
            case SHUFFLE -> new ByteShuffleFilter().decode(bytes, filter.getFilterData());
            case FLETCHER -> verified(bytes);
            // What LZF cannot shorten is stored as it is.
            default -> bytes.length == chunkBytes ? bytes : expanded(bytes);
        };
    }

    private byte[] inflated(byte[] bytes) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return in.readNBytes(chunkBytes + Integer.BYTES + 1);
        } catch (IOException e) {
            throw new IOException(Messages.CHUNK_IS_DAMAGED.text(), e);
        }
    }

    /**
     * LZF, which the library would undo without checks of bounds. The top three bits of a byte are 0 before so many
     * plain bytes as its others say, plus 1. Otherwise they give the length of a repeat, less 2, and the others with
     * the next byte its distance, less 1; a length of 7 goes on in a byte of its own.
     */
    private byte[] expanded(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        ByteBuffer out = ByteBuffer.allocate(chunkBytes + Integer.BYTES);
        while (in.hasRemaining()) {
            int control = in.get() & 0xff;
            int length = control >> 5;
            if (length == 0) {
                out.put(bytes, in.position(), control + 1);
                in.position(in.position() + control + 1);
                continue;
            }
            length += 2 + (length == 7 ? in.get() & 0xff : 0);
            int distance = 1 + ((control & 0x1f) << Byte.SIZE | in.get() & 0xff);
            for (int i = 0; i < length; i++) {
                out.put(out.get(out.position() - distance));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Fletcher's two sums, modulo 65,535, over words with the highest byte first. They end the chunk. */
    private static byte[] verified(byte[] bytes) throws IOException {
        int size = bytes.length - Integer.BYTES;
        int low = 0;
        int high = 0;
        for (int i = 0; i < size; i += 2) {
            low = (low + ((bytes[i] & 0xff) << Byte.SIZE | (i + 1 < size ? bytes[i + 1] & 0xff : 0))) % 0xffff;
            high = (high + low) % 0xffff;
        }
        int stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(size);
        if ((stated & 0xffff) % 0xffff != low || (stated >>> Short.SIZE) % 0xffff != high) {
            throw new IOException(Messages.CHUNK_IS_DAMAGED.text());
        }
        return Arrays.copyOf(bytes, size);
    }
}
