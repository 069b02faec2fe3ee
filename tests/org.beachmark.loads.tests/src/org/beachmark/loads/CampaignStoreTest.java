package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.loads.internal.store.Fingerprints;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts that a campaign keeps between its runs. */
class CampaignStoreTest extends OnCampaign {
    private static final String KEPT = LINE + "store=kept ";

    private List<Path> stored() throws IOException {
        try (Stream<Path> all = Files.walk(folder.resolve("kept"))) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private Answer assertRead(int files, String inputs) {
        Answer answer = answer(KEPT + inputs);
        assertEquals(files, answer.value("filesRead"));
        assertEquals(answer(LINE + inputs).result().tables(), answer.result().tables());
        return answer;
    }

    @Test
    void onlyNewAndChangedFilesAreRead() throws IOException {
        day(0);
        day(1);
        assertRead(2, "");
        assertRead(0, "");
        day(2);
        assertContains(assertRead(1, "").result().verdict(), "1 of 3");
        day(2);
        assertRead(0, "");

        Path file = folder.resolve("day-1.csv");
        FileTime time = Files.getLastModifiedTime(file);
        write("day-1.csv", read("day-1.csv").replace(",100", ",200"));
        Files.setLastModifiedTime(file, time);
        assertCycles(72 * 10, assertRead(1, ""));
        assertEquals(4, stored().size());
    }

    @Test
    void aStampTellsOfAChangeThatKeepsTheSizeAndTheTime() throws IOException {
        Path file = folder.resolve(write("a", "1"));
        FileTime time = Files.getLastModifiedTime(file);
        Fingerprints.Stamp before = Fingerprints.stamp(file);
        write("b", "2");
        Files.move(Files.setLastModifiedTime(folder.resolve("b"), time), file, StandardCopyOption.REPLACE_EXISTING);
        assertNotEquals(before.text(), Fingerprints.stamp(file).text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scale=2",
                "gate=5",
                "sentinel=7",
                "spike=500",
                "drift=20",
                "column=2",
                "unit=ksi",
                "where='a >= 0'",
                "decimal=point",
                "encoding=utf-8",
                "time-column=1",
                "time-zone=+01:00",
                "gap='5 h'",
                "dead-after='5 h'"
            })
    void anInputThatBearsOnACountHasCountsOfItsOwn(String input) {
        day(0);
        assertRead(1, "");
        assertRead(1, input);
        assertRead(0, input);
        assertRead(0, "strength=80 rule=miner gamma-Ff=1.2 period=week residue=half age='3 years' quiet=0");
    }

    @Test
    void aDeletedFileIsMissedUntilItIsBack() throws IOException {
        day(0);
        day(1);
        assertRead(2, "");
        Files.move(folder.resolve("day-1.csv"), folder.resolve("renamed.csv"));
        assertFalse(assertRead(1, "").warnings().contains("gone"));
        Files.delete(folder.resolve("day-0.csv"));
        for (int run = 0; run < 2; run++) {
            Answer without = assertRead(0, "");
            assertCycles(72, without);
            assertContains(without.warnings(), "are gone", "day-0.csv");
        }
        day(0);
        assertFalse(assertRead(0, "").warnings().contains("gone"));
    }

    @Test
    void aDamagedOrForeignStoreIsRebuilt() throws IOException {
        day(0);
        file("day-1.csv", "a (MPa)", 144, 288, row -> row % 2 * 50);
        write("kept/notes.txt", "mine");
        assertRead(2, "");
        List<Path> counts = stored().stream()
                .filter(file -> file.getFileName().toString().contains("-"))
                .toList();
        byte[] sound = Files.readAllBytes(counts.get(0));
        Random random = new Random(3);
        for (int trial = 0; trial < 10; trial++) {
            byte[] bytes = sound.clone();
            bytes[random.nextInt(bytes.length)] ^= 1 << random.nextInt(8);
            Files.write(counts.get(0), trial % 2 == 0 ? bytes : Arrays.copyOf(sound, random.nextInt(sound.length)));
            assertContains(assertRead(1, "").warnings(), "were damaged");
        }
        Files.write(counts.get(1), sound);
        assertRead(1, "");
        Files.writeString(counts.get(0).getParent().resolveSibling("index"), "something else");
        assertRead(0, "");
        assertEquals("mine", read("kept/notes.txt"));
    }

    @Test
    void runsAtTheSameTimeAgree() {
        IntStream.range(0, 12).forEach(this::day);
        List<CompletableFuture<Answer>> runs = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> answer(KEPT), task -> new Thread(task).start()))
                .limit(3)
                .toList();
        runs.forEach(run -> assertCycles(12 * 72, run.join()));
        assertRead(0, "");
    }
}
