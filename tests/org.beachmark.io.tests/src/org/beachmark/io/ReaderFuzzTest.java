package org.beachmark.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.testing.FileDamage;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every parser of the project's own, on files that are damaged at random. The seeds are fixed. */
class ReaderFuzzTest extends OnReaders {
    private static final int TRIALS = Integer.getInteger("beachmark.fuzzTrials", 100);
    private static final List<Object> EXTREMES =
            List.of(-1, 0, Integer.MAX_VALUE, Integer.MIN_VALUE, -1L, 1L << 40, Double.NaN, "999999999", "1e300", "-1");

    static Set<String> formats() {
        return files().keySet();
    }

    private static Map<String, byte[]> files() {
        Map<String, byte[]> files = SampleFiles.all();
        files.putAll(BinaryFiles.all());
        Stream.of("pages-v2", "polars", "spark").forEach(name -> files.put(name, ParquetTest.written(name)));
        files.put("at2", SampleFiles.bytes(SampleFiles.at2()));
        files.put("knet", SampleFiles.bytes(SampleFiles.knet()));
        files.put(
                "tdms that changes",
                Bytes.of(Stream.of(1.0, 2.0, 3.0)
                        .map(step -> BinaryFiles.segment(GAUGE, BinaryFiles.channel("a", 10, 6, "wf_increment", step)))
                        .toArray()));
        return files;
    }

    private static byte[] damaged(byte[] sound, Random random) {
        int at = random.nextInt(sound.length);
        byte[] before = Arrays.copyOf(sound, at);
        byte[] extreme = Bytes.of(EXTREMES.get(random.nextInt(EXTREMES.size())));
        return switch (random.nextInt(6)) {
            case 0 -> less(before, -random.nextInt(2) * 64);
            case 1 -> Bytes.of(before, Arrays.copyOfRange(sound, random.nextInt(sound.length), sound.length));
            case 2, 3 ->
                Bytes.of(
                        before,
                        extreme,
                        Arrays.copyOfRange(sound, Math.min(sound.length, at + extreme.length), sound.length));
            default -> FileDamage.mutated(sound, random);
        };
    }

    @ParameterizedTest
    @MethodSource("formats")
    @Timeout(300)
    void aDamagedFileGivesATableOrOneClearLine(String format) {
        byte[] sound = files().get(format);
        Random random = new Random(format.hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] file = damaged(sound, random);
            String refusal = FileDamage.inLittleMemory(() -> {
                try {
                    reading(file);
                    return "";
                } catch (InputException e) {
                    return e.getMessage();
                } catch (RuntimeException e) {
                    throw new AssertionError(HexFormat.of().formatHex(file), e);
                }
            });
            assertTrue(refusal.lines().count() <= 1 && !refusal.matches(".*(null|Exception|\\{\\d}).*"), refusal);
        }
    }
}
