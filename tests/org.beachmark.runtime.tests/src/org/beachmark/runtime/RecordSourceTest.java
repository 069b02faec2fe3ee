package org.beachmark.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.FileReading.Stretch;
import org.beachmark.core.results.Series.Point;
import org.beachmark.runtime.internal.RecordSource;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ClassPathExtensions;
import org.beachmark.runtime.internal.catalog.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A record is drawn as it is counted. All records here are synthetic. */
class RecordSourceTest {
    private static final Catalog CATALOG =
            new Catalog(new ClassPathExtensions(RecordSourceTest.class.getClassLoader()));
    private static final RunMonitor PATIENT = () -> false;

    @TempDir
    Path folder;

    private RecordSource loading(Map<String, String> texts) {
        return new RecordSource(CATALOG, folder, CATALOG.get(Slot.LOADING, "history"), texts);
    }

    private void write(String name, String header, int rows, IntFunction<String> row) throws IOException {
        Files.writeString(
                folder.resolve(name),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static int wave(int i) {
        return i * 37 % 101;
    }

    @Test
    void theWholeKeepsTheExtremesAndAStretchHasEverySample() throws IOException {
        write("a.csv", "Time (s),Stress (MPa)", 150_000, i -> i / 4.0 + "," + (i == 77_777 ? 400 : wave(i)));
        RecordSource source = loading(Map.of("file", "a.csv", "scale", "-2"));
        Stretch whole = source.whole(PATIENT).orElseThrow();
        assertTrue(whole.bucket() > 1 && whole.points().size() <= 40_000);
        assertTrue(whole.points().contains(new Point(77_777 / 4.0, -800)));
        assertEquals(List.of(0.0, 149_999 / 4.0), List.of(whole.from(), whole.to()));
        Stretch part = source.part(whole, 25_000.1, 25_010.1, PATIENT);
        assertEquals(1, part.bucket());
        assertEquals(
                IntStream.rangeClosed(100_000, 100_041)
                        .mapToObj(i -> new Point(i / 4.0, -2.0 * wave(i)))
                        .toList(),
                part.points());
    }

    @Test
    void cleanedSamplesKeepTheirTimesAcrossFiles() throws IOException {
        // A square wave of 10 microstrain on a steady drift, with a gap, a sentinel and two spikes near each start.
        Map<Integer, String> faults = Map.of(3, "", 4, "-9999", 7, "5000", 10, "-5000");
        for (int file = 0; file < 2; file++) {
            int start = 6000 * file;
            write(
                    "day-" + file + ".csv",
                    "Time (s),Strain (µm/m)",
                    6000,
                    i -> start + i + "," + faults.getOrDefault(i, "" + ((i % 2) * 20 + (start + i) / 100.0)));
        }
        RecordSource source = loading(Map.of(
                "file", "day-*.csv", "modulus", "200 GPa", "sentinel", "-9999", "spike", "100", "drift", "1000"));
        Stretch whole = source.whole(PATIENT).orElseThrow();
        assertEquals(
                IntStream.range(0, 12_000)
                        .filter(i -> !faults.containsKey(i % 6000))
                        .boxed()
                        .toList(),
                whole.points().stream().map(point -> (int) point.x()).toList());
        whole.points().forEach(point -> assertEquals(point.x() % 2 == 0 ? -2 : 2, point.y(), 0.02));
        assertEquals(
                whole.points().stream()
                        .filter(point -> point.x() >= 5989 && point.x() <= 6021)
                        .toList(),
                source.part(whole, 5990, 6020, PATIENT).points());
    }

    @Test
    void aStretchIsReadNoFurtherThanItsEnd() throws IOException {
        write("a.csv", "Stress (MPa)", 50_000, i -> "" + wave(i));
        RecordSource source = loading(Map.of("file", "a.csv"));
        Stretch whole = source.whole(PATIENT).orElseThrow();
        assertFalse(whole.timed());
        Files.writeString(folder.resolve("a.csv"), "1e300\n1\n", StandardOpenOption.APPEND);
        assertThrows(InputException.class, () -> source.whole(PATIENT));
        assertEquals(
                new Point(100, wave(99)),
                source.part(whole, 100, 200, PATIENT).points().get(1));
        assertThrows(CancellationException.class, () -> source.part(whole, 100, 200, () -> true));
    }

    @Test
    void itsStateFollowsTheFileAndOnlyTheTextsThatBearOnTheSamples() throws IOException {
        write("a.csv", "Stress (MPa)", 5, i -> "" + wave(i));
        RecordSource.State first = loading(Map.of("file", "a.csv")).state();
        assertEquals(
                first,
                loading(Map.of("file", "a.csv", "gate", "x", "scale", " ")).state());
        assertNotEquals(first, loading(Map.of("file", "a.csv", "spike", "5")).state());
        write("a.csv", "Stress (MPa)", 6, i -> "" + wave(i));
        assertNotEquals(first, loading(Map.of("file", "a.csv")).state());
    }

    @Test
    void drawingSavesNoCountAndASavedCountHasNothingToDraw() throws IOException {
        write("a.csv", "Stress (MPa)", 50, i -> "" + wave(i));
        Map<String, String> texts = Map.of("file", "a.csv", "save-count", "a.count");
        new RecordSource(CATALOG, folder, CATALOG.get(Slot.METHOD, "rainflow-count"), texts).whole(PATIENT);
        assertFalse(Files.exists(folder.resolve("a.count")));
        Runner.onClassPath()
                .in(folder)
                .run(Calculation.of("rainflow-count").set("file", "a.csv").set("save-count", "a.count"));
        assertEquals(Optional.empty(), loading(Map.of("file", "a.count")).whole(PATIENT));
    }
}
