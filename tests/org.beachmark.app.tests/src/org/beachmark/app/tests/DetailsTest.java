package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.ui.charts.internal.ChartCanvas;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Picking a joint's detail from the catalogue. */
class DetailsTest extends InWindow {
    private static void pick(String words, String reference) throws InterruptedException {
        user.beside("Detail", "Search the catalogue");
        user.sees("Details found");
        user.type("Search", words);
        user.sees(reference);
        user.click("OK");
    }

    @Test
    void aDetailIsFoundByWordsAndBringsItsSketchAndDimensions() throws InterruptedException {
        user.menu("File", "New Study", "Damage check");
        user.select("Detail");
        user.choose("Design curve", "From the catalogue of details");
        user.sees("Partial factor");
        pick("cover plate", "table 8.5, no. 6");
        user.sees("Attachment thickness ta");
        user.type("Plate thickness t", "30");
        user.type("Attachment thickness ta", "20");
        user.run("Up to date");
        assertTrue(user.get(() -> user.all(ChartCanvas.class).stream()
                .anyMatch(canvas -> canvas.figure().title().equals("Detail 8.5/6"))));

        pick("8.3/1", "table 8.3, no. 1");
        assertEquals("", user.valueOf("Thickness exponent n"));
        assertEquals("", user.get(() -> ((Text) user.field("Plate thickness t")).getText()));
        user.menu("Edit", "Undo");
        user.sees("Attachment thickness ta");
        assertEquals("30", user.get(() -> ((Text) user.field("Plate thickness t")).getText()));
    }
}
