package org.beachmark.io;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.beachmark.core.Progress;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long text files, whose numbers are read in bulk. */
class LongTextTest extends OnRuntime {
    /** The list of cycles shows each peak to its last bit. */
    @RepeatedTest(4)
    void numbersAreRoundedAsJavaRoundsThem(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        List<String> peaks = new ArrayList<>(
                List.of("9007199254740993", "9007199254740993.0000001", "1e23", ".5", "5.", "+7", "1e-300"));
        while (peaks.size() < 3000) {
            String digits = random.ints(1 + random.nextInt(22), 0, 10)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining("", "", "1"));
            int point = random.nextInt(digits.length());
            peaks.add(digits.substring(0, point) + "." + digits.substring(point)
                    + (random.nextBoolean() ? "" : "E" + (random.nextInt(70) - 63)));
        }
        Answer answer = answer("rainflow-count list-limit=1e5 file="
                + write("r.csv", peaks.stream().collect(Collectors.joining("\n0\n", "0\n", "\n0\n"))));
        assertArrayEquals(
                peaks.stream()
                        .mapToDouble(Double::parseDouble)
                        .distinct()
                        .sorted()
                        .toArray(),
                answer.column("cycles", "range"));
    }

    /** A filter that keeps every row makes each be read as text. Each file is longer than one chunk of 256 kB. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#,V\r\n",
                "#;V\r",
                "#,V,a\n",
                "#;V;\"a;b\";\r\n",
                " #  V   7\r",
                "\"#\"\t\"V\"\t\n",
                "2026-03-01 10:00:00.@, V ,ü\n"
            })
    void aLongFileReadsTheSameInBulkAsRowByRow(String form) {
        Random random = new Random(form.hashCode());
        StringBuilder text = new StringBuilder(
                form.replaceFirst("#|2026.*@", "time").replace("V", "x").replace("7", "z"));
        for (int i = 0; i < 27_000; i++) {
            String number = i % 3001 == 3000 ? "−3" : Double.toString(random.nextInt(20_000) / 100.0 - 100);
            String value = i % 4001 == 4000 ? "NaN" : number;
            text.append(form.replace("#", "" + (i < 25_000 ? i : i + 99))
                            .replace("@", "" + (100_000 + i))
                            .replace("V", form.contains(";") ? value.replace('.', ',') : value))
                    .append(i % 12_500 == 12_000 ? "\r\n# checked\n" : "");
        }
        write("r.csv", text.toString());
        Answer inBulk = answer("rainflow-count file=r.csv column=2");
        Answer byRow = answer("rainflow-count file=r.csv column=2 where='x != none'");
        assertEquals(byRow.result().verdict(), inBulk.result().verdict());
        assertEquals(byRow.result().values(), inBulk.result().values());
        assertEquals(byRow.result().tables(), inBulk.result().tables());
        assertEquals(byRow.warnings(), inBulk.warnings());
        assertEquals(byRow.working(), inBulk.working());
        assertEquals(26_994, inBulk.value("samples"));
        assertContains(inBulk.warnings(), "6 values are missing (line 4002, line 8003, ");
    }

    /** Other threads parse only once a process has read some 20 MB. Each block is the standard's example, closed. */
    @Test
    void rowsThatOtherThreadsParseComeInTheirOrder() {
        int blocks = 400_000;
        write("r.csv", "5.0000\n-1.0000\n3.0000\n-4.0000\n4.0000\n-2.0000\n1.0000\n-3.0000\n".repeat(blocks));
        Answer answer = answer("rainflow-count file=r.csv residue=repeat");
        assertEquals(8 * blocks, answer.value("samples"));
        assertArrayEquals(new double[] {3, 4, 7, 9}, answer.column("cycles", "range"));
        assertArrayEquals(new double[] {blocks, blocks, blocks, blocks}, answer.column("cycles", "count"));
    }

    @Test
    void aLongReadReportsItsProgress() {
        write("r.csv", "1.25\n-7.5\n".repeat(400_000));
        List<Double> shares = new ArrayList<>();
        Progress watcher = new Progress() {
            @Override
            public void checkCancelled() {
                // Nobody cancels.
            }

            @Override
            public void progress(double share) {
                shares.add(share);
            }
        };
        runner().watchedBy(watcher).run(calculation("rainflow-count file=r.csv"));
        assertTrue(shares.stream().anyMatch(share -> share > 0.2 && share < 0.95), shares.toString());
        assertEquals(shares.stream().sorted().toList(), shares);
    }
}
