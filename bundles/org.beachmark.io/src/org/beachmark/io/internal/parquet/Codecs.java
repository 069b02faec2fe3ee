package org.beachmark.io.internal.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;

/** Unpacks the pages of one file. For one thread. */
final class Codecs {
    /** It has tables of some size, so all columns share one. */
    private Optional<Decompressor> zstd = Optional.empty();

    /** The rest of a buffer, which must unpack to that many bytes. */
    ByteBuffer unpack(CompressionCodec codec, ByteBuffer packed, int size) throws IOException {
        if (codec == CompressionCodec.UNCOMPRESSED || size == 0) {
            Guard.require(size == 0 || packed.remaining() == size);
            return packed.slice(packed.position(), size);
        }
        byte[] plain = new byte[size];
        int length =
                switch (codec) {
                    case SNAPPY -> unpack(new SnappyDecompressor(), packed, plain, 0);
                    case ZSTD -> unpack(zstd(), packed, plain, 0);
                    case LZ4_RAW -> unpack(new Lz4Decompressor(), packed, plain, 0);
                    case LZ4 -> lz4(packed, plain);
                    case GZIP -> gzip(packed, plain);
                    default -> throw new Guard.Refusal(Messages.CODEC_IS_NOT_READ.text(codec.name()));
                };
        Guard.require(length == size);
        return ByteBuffer.wrap(plain);
    }

    private Decompressor zstd() {
        if (zstd.isEmpty()) {
            zstd = Optional.of(new ZstdDecompressor());
        }
        return zstd.get();
    }

    private static int unpack(Decompressor codec, ByteBuffer packed, byte[] plain, int at) {
        int from = packed.arrayOffset() + packed.position();
        return codec.decompress(packed.array(), from, packed.remaining(), plain, at, plain.length - at);
    }

    private static int gzip(ByteBuffer packed, byte[] plain) throws IOException {
        int from = packed.arrayOffset() + packed.position();
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(packed.array(), from, packed.remaining()), 1 << 16)) {
            int length = in.readNBytes(plain, 0, plain.length);
            // Reading on to the end tests the checksum.
            return in.read() < 0 ? length : -1;
        }
    }

    /** Spark writes it in Hadoop's blocks, and some older writers without them. */
    private static int lz4(ByteBuffer packed, byte[] plain) {
        try {
            if (hadoopBlocks(packed.slice(), plain)) {
                return plain.length;
            }
        } catch (MalformedInputException | IndexOutOfBoundsException e) {
            return unpack(new Lz4Decompressor(), packed, plain, 0);
        }
        return unpack(new Lz4Decompressor(), packed, plain, 0);
    }

    /** Each block gives its unpacked length, and then one or more parts, each after its packed length. */
    private static boolean hadoopBlocks(ByteBuffer packed, byte[] plain) {
        int filled = 0;
        long blockEnd = 0;
        int at = 0;
        while (at < packed.limit()) {
            int length = packed.getInt(at);
            at += Integer.BYTES;
            if (filled == blockEnd) {
                blockEnd += length;
            } else {
                filled += unpack(new Lz4Decompressor(), packed.slice(at, length), plain, filled);
                at += length;
            }
        }
        return filled == plain.length && filled == blockEnd;
    }
}
