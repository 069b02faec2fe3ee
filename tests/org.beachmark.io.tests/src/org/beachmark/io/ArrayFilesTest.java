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
     * "lzf" has that filter; and "link" leads to another file.
     */
    private static final String BY_H5PY = """
            H4sIAAAAAAACA+1YXUgUURQ+d2Z2HUet0RbXNs2VMhLEtFZfinVWV1uJVOrJHsx13VxZ/1ilFiMSMrKXsHxI6UUwCiGS3iJ9UCsyXyQI
            CqEoI4ikn4WefLE7M+euulQG9bDifA9zzzlz750z3z33nDtz1eOuTJFsEi+KwLCCmMvQ9UK0P8jKfVrjcZ/g7He/5Qf7v+QHWRvm0tYO
            ZJA4IABmeo9Agi/g9wX9TY9xMlkGGDXpchHazKlqT3NXpzfU5e/g0WilRlERWlvagykAHd0Bf6ggUAwHwvTmx4bhKs0lAoRYADhCiJnN
            hi1vAZKakw2CptnBKoL1IpVM1DueT0oDwnGqo0TroT9VpJ4IHJ1OEHhpnuBMtyCe8bwxMFTp8riBbKPE61hC17M+1xZWutxlQKIvg+tt
            0a/rtPDS2X1RVvdSVrlVVrkYdpnOJwORRabLjF1qpYOj7IppGq88ETiOl3JxiWEoflmdm438iGXVhX5nvu0p11llb7IfeUzXrk7UtuuE
            DyoLfxWr9lJcHAUcSeBY4VmsRqOSE3npvMC2JWw+PLENvNBYBVFiQfASs0HXs6/dG/J0CEgJXY5EKrfTcBPVxKFHdZu/rdEf+gONkhaE
            5DguTgnz6Xoc8pR5cjmnptxzDDNjp1dNoTu51RQ6nqjLB3HAcHLXoBaSwOLjkrg+qw+ivtA8WQsGtjrKXGUwO9LJ1MnFmciMi5bJ76td
            ij7cfxWu9zUM+Dzeh5HTfdNmsSIDbEvccrh+IlJ62XWNZvg9Xu5U7Nx1CgoOJlQzwT2FglP59RjWwanEVqLfVSAW4KwSsYSAuTMdKw+h
            xccuCLL0HrcO3N4cK/VoR3G2mgvUbT+RqtsKGBf6Gas51HGupb15FLf4jbw3vgo9y9oFWZA2eoIQ0+bhiMXDV2YqXFU0qTDORmW9HcP2
            Drb35PVrsdWQm+zrN3KKAQMGDPwnNFmOvN6tX//t+ynJpn6NwgWB1koeWnvOaJXORPRfHGKmekKgJwyzSHatefw4/gaBOMrsob75Me27
            QFbrvqnb29jqv4ll27xNtfH09caxGstHpz8ZYWTAgAEDBjYvaKl+xwOpU3pTwDGSANUjCcQ91WslTuUn9dOcAcoYAAA=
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
        for (String column : List.of("checked", "packed 1", "lzf", "member")) {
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
