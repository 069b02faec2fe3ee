package org.beachmark.io;

import static org.beachmark.io.BinaryFiles.compressed;
import static org.beachmark.io.BinaryFiles.element;
import static org.beachmark.io.BinaryFiles.mat;
import static org.beachmark.io.BinaryFiles.matrix;
import static org.beachmark.io.BinaryFiles.struct;
import static org.beachmark.io.BinaryFiles.variable;
import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.testing.Answer;
import org.beachmark.testing.FileDamage;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** MAT and HDF5. */
class ArrayFilesTest extends OnReaders {
    private static final double[] TIMES = {0, 0.5, 1, 1.5, 2, 2.5};
    /**
     * Written by h5py, in gzip and Base64, with the gauge's values in each data set. "checked" has big-endian floats
     * with shuffle and Fletcher32; "packed" has two columns of integers with gzip, the second reversed; "sparse" lacks
     * its middle chunk; "table" is compound; "growing" has two rows that may grow longer, in the index of HDF5 1.10;
     * and "link" leads to another file.
     */
    private static final String BY_H5PY = """
            H4sIAAAAAAACA+v0cHHj5ZLiYubgYICB/1CwXgDCN4CKJ/MY1fp7uAQxKWi808nueKuTDaMrmISQNcIAFxMDIwMDG1COkYE9OSM1OTs1
            5TDUMAGg4YtZIWxDqBibIEglW3FBYlFxaj4zVFAcKMjhwJKTmZfNy8CQX5KRWqSXYcqgXwGUnNjawQN2EiMDI6MIAwMTIyMjG8w0KM0s
            wsAoqCjPwALmKTCIczCI1wNZrEDXMTNzCzEwMjGBHMoIVgGxlQPoEhYmoHEsLMxc5xmhJs1mGMzgZFLGDDdHDxcGRj5gwEPAa6jTZV8F
            GLg5ujgxMMI9A41vEQiJwqt4XaYGD1UVYKgyIUKVCS10YXxmHgZGAQ4YXwAWukBRoGZ46HIIgcOVmZGFiYmZSxUaxQwzBm+onjrx8Qt6
            qDpC3S1zr8oZEqown2hAw1EMTNpBefyQAJ/scIuotKpgD40cBwYTbgaT/8ywtApPlUwczFzVLFA9GxmGHjgiNeEiOFQZOLhgieAKtDQo
            Pv6uhGA4GTMwmgGjgxPIzgMmNw5QwQFJ1bmpuUmpRXiCkQucCBl9oZFjBnPTxEEYTjLBvxT9nT28oSVjQSKoCJVkQhSh6zkhbCOohpk8
            xZPBSZIBlj6aOVBL9clQ/q30PQEMo2CkAydHJ4YTCwpg3D2PDn085AisJj8glBg+Xne9Ii45YUKyR+KOj/EtB9k4XCUYpF4z/aqI2/3R
            vtWxD1jCKycyRaGbHekAZZjAGH4whssBKMPOAbsemAI7B/SaCFcNBEvgsJoIViBAy04xaM3DCKx8FFhYBLgeQrMOw5KhEVO7hE3lwWWB
            AMhvrCWJSTmp06GZHNrGSi/KL8/MS18MzeJ8715lu0JKWQUWARYuQjawoNGaUB2PrNsPuTp6AgsVWJgthjYNV0LpZVB6jQBqXIw0oMqT
            3DFapoyCUTAKRgGVQIqIzQ05CAkAtcqWaq8QAAA=
            """;

    private static byte[] byH5py() throws IOException {
        try (InputStream in = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(BY_H5PY)))) {
            return in.readAllBytes();
        }
    }

    private byte[] hdf5(Consumer<WritableHdfFile> content) throws IOException {
        Path file = folder.resolve("written.h5");
        try (WritableHdfFile out = HdfFile.write(file)) {
            content.accept(out);
        }
        return Files.readAllBytes(file);
    }

    @Test
    void matVectorsOfOneLengthMakeATable() {
        byte[] file = mat(
                matrix("time_s", 1, TIMES),
                compressed(matrix("gauge", 6, GAUGE)),
                matrix("span", 1, 24),
                variable(4, "note", 1, 2, element(4, new short[] {'o', 'k'})));
        assertEquals(List.of("time_s", "gauge"), reading(file).names());
        assertEquals("", reading(file).warnings());
        Answer answer = answer("rainflow-count column=gauge file=" + write("a.mat", file));
        assertEquals(140, answer.value("maxRange"));
        assertEquals(3, answer.value("duration"));
    }

    @Test
    void aMatrixRunsAlongItsTimesOrElseAlongItsLongerSide() {
        double[] values = {1, 2, 3, 4, 5, 6};
        assertArrayEquals(
                new double[] {4, 5, 6}, reading(mat(matrix("m", 3, values))).numbers("m 2"));
        Reading wide = reading(mat(matrix("m", 2, values)));
        assertArrayEquals(new double[] {2, 4, 6}, wide.numbers("m 2"));
        assertContains(wide.warnings(), "each row is taken as a channel");
        assertArrayEquals(
                new double[] {3, 4},
                reading(mat(matrix("m", 2, values), matrix("t", 1, 0, 1))).numbers("m 2"));
    }

    @Test
    void aStructIsAGroupAndARateGivesTheStep() {
        byte[] file = mat(
                struct("a", "x", matrix("", 6, GAUGE)), struct("b", "x", matrix("", 6, TIMES)), matrix("Fs", 1, 200));
        assertUnread(file, "1 \"a\"", "2 \"b\"");
        Reading read = reading(file, "a");
        assertArrayEquals(GAUGE, read.numbers("x"));
        assertEquals(OptionalDouble.of(0.005), read.sampling("x").step());
        assertContains(read.warnings(), "\"Fs\" is taken to give the time step");
    }

    @Test
    void aMatFileThatIsCutDamagedOrForeignIsSaidToBe() {
        byte[] file = mat(compressed(matrix("gauge", 6, GAUGE)), matrix("other", 6, GAUGE));
        assertEquals(List.of("gauge"), reading(less(file, 9)).names());
        assertContains(reading(less(file, 9)).warnings(), "cut short");
        byte[] packed = compressed(matrix("gauge", 6, GAUGE));
        packed[packed.length - 1]++;
        assertUnread(mat(packed), "damaged");
        assertUnread(mat(variable(6, "gauge", 7, 1, element(9, GAUGE))), "damaged");
        assertUnread(
                mat(variable(0x806, "z", 6, 1, Bytes.of(element(9, GAUGE), element(9, GAUGE)))), "\"z\"", "complex");
        assertUnread(Bytes.of(0, 6, 1, 0, 2, "x\0", GAUGE), "version 4", "-v7");
    }

    @Test
    void anHdf5ChannelHasItsUnitItsScaleAndTheFilesOnlyClock() throws IOException {
        byte[] file = hdf5(out -> {
            out.putDataset("time", TIMES).putAttribute("units", "seconds since 2026-03-01");
            WritableDataset gauge = out.putGroup("deck").putDataset("gauge", new int[] {6, 206, 46, -9, -74, 66});
            gauge.putAttribute("units", "MPa");
            gauge.putAttribute("scale_factor", 0.5);
            gauge.putAttribute("add_offset", -3.0);
            gauge.putAttribute("_FillValue", -9);
            gauge.putAttribute("gain", 2.0);
        });
        Reading read = reading(SampleFiles.gzip(file));
        assertEquals(List.of(new DataTable.Column("gauge", "MPa"), new DataTable.Column("time", "s")), read.columns());
        assertArrayEquals(new double[] {0, 100, 20, Double.NaN, -40, 30}, read.numbers("gauge"));
        assertContains(read.warnings(), "attribute gain, which is not applied");
    }

    @Test
    void matlabsHdf5HasItsMatricesTurnedAndItsTextsAsIntegers() throws IOException {
        Reading read = reading(hdf5(out -> {
            out.putDataset("m", new double[][] {TIMES, GAUGE}).putAttribute("MATLAB_class", "double");
            out.putDataset("note", new short[6][1]).putAttribute("MATLAB_class", "char");
            out.putDataset("when", new int[6][1]).putAttribute("MATLAB_class", "datetime");
        }));
        assertEquals(List.of("m 1", "m 2"), read.names());
        assertArrayEquals(GAUGE, read.numbers("m 2"));
        assertEquals(1, read.warnings().lines().count());
        assertContains(read.warnings(), "\"when\" is left out");
    }

    @Test
    void chunksFiltersAndCompoundsAreRead() throws IOException {
        Reading read = reading(byH5py(), "all");
        for (String column : List.of("checked", "packed 1", "member")) {
            assertArrayEquals(GAUGE, read.numbers(column));
        }
        assertArrayEquals(new double[] {30, -40, 60, 20, 100, 0}, read.numbers("packed 2"));
        assertArrayEquals(new double[] {0, 100, Double.NaN, Double.NaN, -40, 30}, read.numbers("sparse"));
        assertContains(read.warnings(), "\"link\" is left out", "\"growing\" is left out");
    }

    @Test
    void aChunkWhoseChecksumIsWrongIsRefused() throws IOException {
        byte[] file = byH5py();
        // The highest bytes of 0, 100, 20 and 60 as floats, which the shuffle has put side by side.
        file[new String(file, StandardCharsets.ISO_8859_1).indexOf("\0BAB") + 1]++;
        assertBadInput(() -> reading(file, "1"), "chunk", "damaged");
        assertUnread(Arrays.copyOf(file, 100), "damaged or cut short", "HDF5");
    }

    @Test
    @Timeout(60)
    void aDamagedFileIsReadOrRefused() throws IOException {
        Random random = new Random(1);
        for (byte[] sound :
                List.of(byH5py(), mat(compressed(matrix("a", 6, GAUGE)), compressed(matrix("b", 6, GAUGE))))) {
            for (int trial = 0; trial < 100; trial++) {
                try {
                    reading(FileDamage.mutated(sound, random), "1");
                } catch (InputException e) {
                    assertEquals(1, e.getMessage().lines().count(), e.getMessage());
                }
            }
        }
    }
}
