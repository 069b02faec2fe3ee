package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** The log and the like details of an inspection plan, through the real widgets. */
class PlanFormTest extends InWindow {
    private static Table entries() {
        return (Table) user.field("Entries");
    }

    private String saved() throws IOException {
        Path file = folder.resolve("saved.beachmark");
        assertTrue(user.get(() -> user.editor().saveTo(file)));
        return Files.readString(file);
    }

    @Test
    void aTypedLogShowsInItsColumnsAndGrowsByTheListsOfEventsMethodsAndDetails()
            throws IOException, InterruptedException {
        user.open(copyExample("like-details"));
        user.select("Plan for all details");
        assertEquals(
                List.of("12", "nothing", "", "", "*"),
                user.get(() -> IntStream.range(0, 5)
                        .mapToObj(entries().getItem(0)::getText)
                        .toList()));

        user.choose("Add an entry", "Crack found, not measured");
        user.choose("Detail of the last one", "Cover plate");
        user.choose("Another method for the last one", "Ultrasonic");
        user.act(() -> Cells.open(entries(), 3, 0).setText("21"));
        assertTrue(saved().contains("\n21, found, , ultrasonic, Cover plate<"));

        user.type("Initial crack size a0", "0.1");
        assertTrue(saved().contains(">a0, 0.1\ngrowthLaw.C, 0.5\nstress-factor, 0.8<"));
        user.type("Samples", "2000");
        user.run("next, in year 21");
    }
}
