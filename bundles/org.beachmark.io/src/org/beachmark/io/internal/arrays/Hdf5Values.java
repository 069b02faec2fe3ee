package org.beachmark.io.internal.arrays;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.io.internal.channels.Encoding;
import org.beachmark.io.internal.channels.Samples;
import org.beachmark.io.internal.channels.StoredRun;
import org.beachmark.io.internal.streams.BinaryFile;

/** The elements of a data set, which lie row after row. They are read as they are needed. */
final class Hdf5Values {
    private static final List<Encoding> SIGNED = List.of(Encoding.INT8, Encoding.INT16, Encoding.INT32, Encoding.INT64);
    private static final List<Encoding> UNSIGNED =
            List.of(Encoding.UINT8, Encoding.UINT16, Encoding.UINT32, Encoding.UINT64);

    private final BinaryFile file;
    private final Dataset dataset;
    /** MATLAB stores a matrix column after column, and so states its sizes the other way round. */
    private final boolean transposed;

    private final Hdf5Chunks.Cache cache;
    /** The dimensions whose size is not 1. */
    private final int[] axes;

    private final int elementBytes;
    private final long width;
    private final long promisedHeight;
    private final long height;

    Hdf5Values(BinaryFile file, Dataset dataset, boolean transposed, Hdf5Chunks.Cache cache) throws IOException {
        this.file = file;
        this.dataset = dataset;
        this.transposed = transposed;
        this.cache = cache;
        long[] sizes = dataset.getDimensionsAsLong();
        axes = IntStream.range(0, sizes.length).filter(i -> sizes[i] != 1).toArray();
        elementBytes = dataset.getDataType().getSize();
        width = axes.length > 1 ? sizes[axes[1]] : 1;
        promisedHeight = axes.length > 0 ? sizes[axes[0]] : 1;
        long rowBytes = Math.multiplyExact(width, elementBytes);
        height = dataset instanceof ContiguousDataset whole
                ? Math.min(promisedHeight, Math.max(0, file.size() - start(whole)) / rowBytes)
                : promisedHeight;
        // Chunks that were never written take no room, so a damaged size could give missing values without end.
        boolean plausible = (double) height * rowBytes <= Math.max(1 << 26, 1e4 * file.size());
        // Where each channel is a row, a cut takes whole channels away, and one row would pass for a vector.
        if (rowBytes < 0 || height < 0 || !plausible || height < promisedHeight && height < Math.max(2, width)) {
            throw Library.damaged(Hdf5Reader.FORMAT, new EOFException());
        }
    }

    /** Why a data set cannot be read, as a clause. */
    static Optional<String> fault(Dataset dataset) {
        if (Arrays.stream(dataset.getDimensionsAsLong())
                        .filter(size -> size != 1)
                        .count()
                > 2) {
            return Optional.of(Messages.IT_IS_NO_REAL_VECTOR_OR_MATRIX.text());
        }
        if (dataset.isEmpty()) {
            return Optional.of(Messages.IT_HAS_NO_VALUES_IN_THIS_FILE.text());
        }
        return dataset instanceof ChunkedDataset chunked ? Hdf5Chunks.fault(chunked) : Optional.empty();
    }

    private static long start(ContiguousDataset dataset) {
        return dataset.getHdfFile().getUserBlockSize() + dataset.getDataAddress();
    }

    boolean isCutShort() {
        return height < promisedHeight;
    }

    long rows() {
        return transposed ? width : height;
    }

    long columns() {
        return transposed ? height : width;
    }

    /** Of the number at an offset in each element; nothing if its type is not a plain one. */
    Optional<NumberArray.Slices> slices(DataType stated, int offset) {
        DataType type = stated instanceof EnumDataType choice ? choice.getBaseType() : stated;
        return encoding(type)
                .filter(encoding -> offset >= 0 && offset <= elementBytes - encoding.bytes())
                .map(encoding -> {
                    ByteOrder order = ((OrderedDataType) type).getByteOrder();
                    return (index, down) -> slice(index, down != transposed, encoding, order, offset);
                });
    }

    private static Optional<Encoding> encoding(DataType type) {
        int size = type.getSize();
        if (type instanceof FixedPoint whole && whole.getBitPrecision() == Byte.SIZE * size) {
            return (whole.isSigned() ? SIGNED : UNSIGNED)
                    .stream().filter(encoding -> encoding.bytes() == size).findFirst();
        }
        if (type instanceof FloatingPoint real && real.getMantissaSize() == (size == Float.BYTES ? 23 : 52)) {
            return Stream.of(Encoding.FLOAT32, Encoding.FLOAT64)
                    .filter(encoding -> encoding.bytes() == size)
                    .findFirst();
        }
        return Optional.empty();
    }

    private Samples.Source slice(long index, boolean down, Encoding encoding, ByteOrder order, int offset) {
        long first = offset + (down ? index : index * width) * elementBytes;
        long stride = (down ? width : 1) * elementBytes;
        if (dataset instanceof ContiguousDataset whole) {
            return new StoredRun(file, start(whole) + first, stride, encoding, order);
        }
        if (dataset instanceof ChunkedDataset chunked && axes.length > 0) {
            int[] corner = new int[dataset.getDimensions().length];
            if (axes.length > 1) {
                corner[axes[down ? 1 : 0]] = (int) index;
            }
            int along = axes[down ? 0 : axes.length - 1];
            return bufferBytes ->
                    new Hdf5Chunks(chunked, cache).line(corner, along, offset, encoding, order, bufferBytes);
        }
        // A compact data set has at most 64 kB.
        return bufferBytes -> {
            ByteBuffer all = Library.call(
                    Hdf5Reader.FORMAT,
                    () -> ((DatasetBase) dataset).getDataBuffer().slice().order(order));
            if (all.limit() < height * width * elementBytes) {
                throw Library.damaged(Hdf5Reader.FORMAT, new EOFException());
            }
            return sample -> encoding.value(all, (int) (first + sample * stride));
        };
    }
}
