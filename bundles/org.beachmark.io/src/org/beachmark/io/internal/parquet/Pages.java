package org.beachmark.io.internal.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridDecoder;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.beachmark.io.internal.streams.BinaryFile;

/** The values of one column in one row group, from first to last. One page at a time is in memory. */
final class Pages {
    private static final int LARGEST_PAGE_MB = 128;

    private final BinaryFile file;
    private final Field field;
    private final Footer.Chunk chunk;
    private final Codecs codecs;

    /** Where the next page's header lies. */
    private long at;

    private Optional<Stored> dictionaryPage = Optional.empty();
    private Optional<Dictionary> dictionary = Optional.empty();
    private Optional<Page> page = Optional.empty();

    /** The rows that the page has yet to give. */
    private int left;

    /** A page as it lies in the file. */
    private record Stored(PageHeader header, long body) {
        int rows() {
            return switch (header.getType()) {
                case DATA_PAGE -> header.getData_page_header().getNum_values();
                case DATA_PAGE_V2 -> header.getData_page_header_v2().getNum_values();
                default -> 0;
            };
        }
    }

    /** Gives 1 for each row that has a value, and 0 for a null. */
    @FunctionalInterface
    private interface Levels {
        int next() throws IOException;
    }

    private record Page(Levels levels, ValuesReader values) {}

    Pages(BinaryFile file, Field field, Footer.Chunk chunk, Codecs codecs) {
        this.file = file;
        this.field = field;
        this.chunk = chunk;
        this.codecs = codecs;
        at = chunk.from();
    }

    /** Puts the next values between two indices of a window. */
    void read(Window into, int from, int to) throws IOException {
        Decoding.Step step = field.decoding().step();
        int index = from;
        while (index < to) {
            if (left == 0) {
                open(nextWithRows());
            }
            Levels levels = page.orElseThrow().levels();
            ValuesReader values = page.orElseThrow().values();
            int end = index + Math.min(left, to - index);
            left -= end - index;
            for (; index < end; index++) {
                if (levels.next() == 0) {
                    into.set(index, Double.NaN);
                } else {
                    step.read(values, into, index);
                }
            }
        }
    }

    /** Passes over rows. A page that is passed over whole is not unpacked. The window's values are lost. */
    void skip(long rows, Window scratch) throws IOException {
        long due = rows;
        if (due >= left) {
            due -= left;
            left = 0;
        }
        while (left == 0 && due > 0) {
            Stored next = nextWithRows();
            if (next.rows() <= due) {
                due -= next.rows();
            } else {
                open(next);
            }
        }
        while (due > 0) {
            int count = (int) Math.min(due, scratch.numbers().length);
            read(scratch, 0, count);
            due -= count;
        }
    }

    /** Once the row group's last row is read, no page may have more. */
    void checkEnd() throws IOException {
        Guard.require(left == 0);
    }

    private Stored nextWithRows() throws IOException {
        while (true) {
            Guard.require(at < chunk.to());
            Counting in = new Counting(file.stream(at, file.size()));
            PageHeader header = Util.readPageHeader(in);
            Stored stored = new Stored(header, at + in.count);
            Guard.require(header.getCompressed_page_size() >= 0 && stored.rows() >= 0);
            at = stored.body + header.getCompressed_page_size();
            if (header.getType() == PageType.DICTIONARY_PAGE) {
                dictionaryPage = Optional.of(stored);
            } else if (stored.rows() > 0) {
                return stored;
            }
        }
    }

    private ByteBuffer body(Stored stored) throws IOException {
        PageHeader header = stored.header;
        if (Math.max(header.getUncompressed_page_size(), header.getCompressed_page_size()) >> 20 >= LARGEST_PAGE_MB) {
            throw new Guard.Refusal(Messages.PAGE_IS_TOO_LARGE.text(LARGEST_PAGE_MB));
        }
        ByteBuffer body = file.at(stored.body, header.getCompressed_page_size());
        if (header.isSetCrc()) {
            CRC32 sum = new CRC32();
            sum.update(body.array());
            Guard.require((int) sum.getValue() == header.getCrc());
        }
        return body;
    }

    private ByteBuffer unpacked(Stored stored) throws IOException {
        return codecs.unpack(chunk.codec(), body(stored), stored.header.getUncompressed_page_size());
    }

    private void open(Stored stored) throws IOException {
        page = Optional.empty();
        page = Optional.of(stored.header.getType() == PageType.DATA_PAGE ? firstKind(stored) : secondKind(stored));
        left = stored.rows();
    }

    /** Its levels are packed together with its values. */
    private Page firstKind(Stored stored) throws IOException {
        DataPageHeader header = stored.header.getData_page_header();
        ByteBufferInputStream in = ByteBufferInputStream.wrap(unpacked(stored));
        if (field.stored().getMaxDefinitionLevel() == 0) {
            return new Page(() -> 1, values(header.getEncoding(), stored.rows(), in));
        }
        ValuesReader levels = encoding(header.getDefinition_level_encoding())
                .getValuesReader(field.stored(), ValuesType.DEFINITION_LEVEL);
        levels.initFromPage(stored.rows(), in);
        return new Page(levels::readInteger, values(header.getEncoding(), stored.rows(), in));
    }

    /** Its levels lie unpacked before its values. */
    private Page secondKind(Stored stored) throws IOException {
        DataPageHeaderV2 header = stored.header.getData_page_header_v2();
        ByteBuffer body = body(stored);
        ByteBuffer levels = ByteBuffer.allocate(header.getDefinition_levels_byte_length());
        body.position(header.getRepetition_levels_byte_length()).get(levels.array());
        ByteBuffer plain = header.isIs_compressed()
                ? codecs.unpack(chunk.codec(), body, stored.header.getUncompressed_page_size() - body.position())
                : body.slice();
        ValuesReader values = values(header.getEncoding(), stored.rows(), ByteBufferInputStream.wrap(plain));
        if (field.stored().getMaxDefinitionLevel() == 0) {
            return new Page(() -> 1, values);
        }
        return new Page(new RunLengthBitPackingHybridDecoder(1, ByteBufferInputStream.wrap(levels))::readInt, values);
    }

    private ValuesReader values(org.apache.parquet.format.Encoding written, int rows, ByteBufferInputStream in)
            throws IOException {
        Encoding encoding = encoding(written);
        ValuesReader values;
        if (encoding.usesDictionary()) {
            values = encoding.getDictionaryBasedValuesReader(field.stored(), ValuesType.VALUES, dictionary());
        } else {
            // A writer gives up its dictionary once that is full.
            dictionary = Optional.empty();
            values = encoding.getValuesReader(field.stored(), ValuesType.VALUES);
        }
        // A page of nulls alone may hold no byte of values.
        if (in.available() > 0) {
            values.initFromPage(rows, in);
        }
        return values;
    }

    private Dictionary dictionary() throws IOException {
        if (dictionary.isEmpty()) {
            Stored stored = dictionaryPage.orElseThrow();
            DictionaryPageHeader header = stored.header.getDictionary_page_header();
            Guard.require(header.getNum_values() <= stored.header.getUncompressed_page_size());
            DictionaryPage words =
                    new DictionaryPage(BytesInput.from(unpacked(stored)), header.getNum_values(), Encoding.PLAIN);
            dictionary = Optional.of(Encoding.PLAIN.initDictionary(field.stored(), words));
        }
        return dictionary.get();
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding written) {
        return Encoding.valueOf(written.name());
    }

    /** A header does not say how long it is. */
    private static final class Counting extends InputStream {
        private final InputStream in;
        private long count;

        Counting(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            count++;
            return in.read();
        }
    }
}
