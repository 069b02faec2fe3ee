package org.beachmark.io.internal.arrays;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.channels.SignalGroup;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Scaling;
import org.eclipse.jdt.annotation.Nullable;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/**
 * The variables of a MAT file, held in memory. The library gets them one by one and unpacked, so that a checksum is
 * verified, and those before a cut are kept.
 */
final class MatVariables {
    private static final int HEADER_BYTES = 128;
    private static final int SUBSYSTEM_AT = 116;
    private static final int TAG_BYTES = 8;
    private static final int COMPRESSED = 15;

    private final BinaryFile file;
    private final String name;
    private final Context context;
    private final ArrayChannels channels;
    private final long limit = Runtime.getRuntime().maxMemory() / 2;
    private long allocated;

    MatVariables(BinaryFile file, String name, Context context) {
        this.file = file;
        this.name = name;
        this.context = context;
        channels = new ArrayChannels(name);
    }

    List<SignalGroup> groups() throws IOException {
        ByteBuffer header = file.at(0, HEADER_BYTES);
        header.order(header.get(HEADER_BYTES - 1) == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        // The subsystem holds the insides of objects. The library knows no text but MATLAB's own.
        long subsystem = header.getLong(SUBSYSTEM_AT);
        header.putLong(SUBSYSTEM_AT, 0).put(0, "MATLAB 5.0 MAT-file".getBytes(StandardCharsets.US_ASCII));
        long at = HEADER_BYTES;
        while (file.size() - at >= TAG_BYTES) {
            context.checkCancelled();
            ByteBuffer tag = file.at(at, TAG_BYTES).order(header.order());
            long end = at + TAG_BYTES + Integer.toUnsignedLong(tag.getInt(Integer.BYTES));
            if (end > file.size() || tag.getLong(0) == 0) {
                break;
            }
            if (at != subsystem) {
                read(header.array(), tag.getInt(0) == COMPRESSED, at, end);
            }
            at = end;
        }
        if (at < file.size()) {
            if (at == HEADER_BYTES) {
                throw new IOException(Messages.IT_IS_CUT_SHORT_IN_FIRST_VARIABLE.text());
            }
            context.warn(Messages.IS_CUT_SHORT_IN_VARIABLE.text(name, file.size() - at));
        }
        return channels.groups(false, context);
    }

    private void read(byte[] header, boolean compressed, long start, long end) throws IOException {
        MatFile variable;
        try (InputStream body = compressed
                        ? new InflaterInputStream(file.stream(start + TAG_BYTES, end))
                        : file.stream(start, end);
                Source source = Sources.wrapInputStream(
                        new SequenceInputStream(new ByteArrayInputStream(header), body), 1 << 16)) {
            variable = Mat5.newReader(source)
                    .setBufferAllocator(new Allocator())
                    .disableSubsystemProcessing()
                    .readMat();
        } catch (IOException e) {
            context.checkCancelled();
            if (allocated > limit) {
                throw new InputException(Messages.NEEDS_OVER_HALF_OF_HEAP.text(name, limit >> 20));
            }
            throw Library.damaged(MatReader.FORMAT, e);
        }
        // The library takes a stream that breaks off in a tag for the end of the file.
        if (variable.getNumEntries() == 0) {
            throw Library.damaged(MatReader.FORMAT, new EOFException());
        }
        for (MatFile.Entry entry : variable.getEntries()) {
            add("", entry.getName(), entry.getValue());
        }
    }

    private void add(String folder, String label, Array array) throws IOException {
        String own = Limits.oneLine(label);
        MatlabType type = array.getType();
        if (array instanceof Char text) {
            checkText(ArrayChannels.path(folder, own), text);
        }
        if (type == MatlabType.Character || type != MatlabType.Opaque && array.getNumElements() == 0) {
            return;
        }
        if (type == MatlabType.Structure && array instanceof Struct struct) {
            for (int i = 0; i < struct.getNumElements(); i++) {
                String inner = struct.getNumElements() == 1 ? own : own + "(" + (i + 1) + ")";
                for (String field : struct.getFieldNames()) {
                    add(ArrayChannels.path(folder, inner), field, struct.get(field, i));
                }
            }
        } else if (array instanceof Cell cell) {
            for (int i = 0; i < cell.getNumElements(); i++) {
                add(folder, own + "{" + (i + 1) + "}", cell.get(i));
            }
        } else if (type != MatlabType.Sparse && array instanceof Matrix matrix) {
            addMatrix(folder, own, matrix);
        } else {
            channels.leaveOut(folder, own, Messages.IT_IS_OBJECT_OR_SPARSE.text());
        }
    }

    private void checkText(String path, Char text) {
        if (path.matches("(?i).*(unit|einheit)[^/]*")
                && text.getNumElements() > 0
                && context.values().find(Scaling.UNIT).isEmpty()) {
            context.warn(Messages.UNIT_IS_NOT_APPLIED.text(
                    name,
                    Limits.quoted(path),
                    Limits.quoted(text.asCharSequence().toString())));
        }
    }

    /** Its numbers lie column after column. */
    private void addMatrix(String folder, String label, Matrix matrix) throws IOException {
        int[] sizes =
                Arrays.stream(matrix.getDimensions()).filter(size -> size != 1).toArray();
        if (matrix.isComplex() || sizes.length > 2) {
            channels.leaveOut(folder, label, Messages.IT_IS_NO_REAL_VECTOR_OR_MATRIX.text());
            return;
        }
        int rows = sizes.length > 0 ? sizes[0] : 1;
        int columns = sizes.length > 1 ? sizes[1] : 1;
        if (rows < 0 || columns < 0 || (long) rows * columns > allocated) {
            throw Library.damaged(MatReader.FORMAT, new IndexOutOfBoundsException());
        }
        // It throws here, and not half way through the record, if the numbers are fewer than the sizes say.
        matrix.getDouble(rows * columns - 1);
        double wrap = matrix.getType() == MatlabType.UInt64 ? 0x1p64 : 0;
        NumberArray.Slices slices = (slice, down) -> bufferBytes -> index -> {
            double value = matrix.getDouble((int) (down ? slice * rows + index : index * rows + slice));
            return value < 0 ? value + wrap : value;
        };
        channels.add(new NumberArray(folder, label, rows, columns, slices, Map.of()));
    }

    /** Gives the library its buffers, up to the limit. */
    private final class Allocator implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int bytes) {
            context.checkCancelled();
            allocated += Integer.toUnsignedLong(bytes);
            if (allocated > limit) {
                throw new BufferOverflowException();
            }
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(@Nullable ByteBuffer buffer) {
            // The collector frees it.
        }
    }
}
