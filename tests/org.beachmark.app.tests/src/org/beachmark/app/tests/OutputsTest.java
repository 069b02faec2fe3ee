package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.beachmark.charts.internal.Frame;
import org.beachmark.ui.editors.internal.results.ChartPanel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

/** Charts and reports, as the window gives them. */
class OutputsTest extends InWindow {
    private static final String NAME = "<b>&\"橋梁";

    private static void wheel() {
        user.act(() -> {
            user.canvas().update();
            Event event = new Event();
            event.x = user.canvas().getSize().x / 2;
            event.y = user.canvas().getSize().y / 3;
            event.count = 3;
            user.canvas().notifyListeners(SWT.MouseWheel, event);
        });
    }

    private String exported(String name) throws IOException {
        user.act(() -> user.all(ChartPanel.class).get(0).export(folder.resolve(name)));
        return new String(Files.readAllBytes(folder.resolve(name)), StandardCharsets.UTF_8);
    }

    @Test
    void aChartIsZoomedThinnedOverlaidAndExported() throws IOException, InterruptedException {
        user.open(copyExample("welded-girder"));
        user.select("Life from the spectrum");
        user.type("Name", "=SUM(A1);+2");
        user.run("in 2.23e9 cycles");
        user.await("a zoom", () -> {
            wheel();
            return user.canvas().view().zoom().isPresent();
        });
        Frame.Scale first =
                user.get(() -> user.canvas().view().zoom().orElseThrow().x());
        wheel();
        Frame.Scale second =
                user.get(() -> user.canvas().view().zoom().orElseThrow().x());
        assertEquals(1.3, (first.high() - first.low()) / (second.high() - second.low()), 0.02);
        user.tool("Fit");
        assertTrue(exported("a.svg").contains("No threshold"));
        user.tool("Series", "No threshold (Miner)");
        assertFalse(exported("a.svg").contains("No threshold"));
        user.tool("Overlay", "Life from the record: Crack growth (welded-girder.beachmark)");
        assertTrue(exported("a.png").startsWith("PNG", 1));
        List<String> rows = exported("a.csv").lines().toList();
        assertEquals("'=SUM(A1);'+2: Crack growth,0.0,2.0", rows.get(1));
        assertTrue(rows.get(rows.size() - 1).startsWith("Life from the record: No threshold"));
    }

    @Test
    void aNameIsTheSameInEveryOutput()
            throws IOException, InterruptedException, java.security.NoSuchAlgorithmException {
        Path study = copyExample("welded-girder");
        Files.writeString(study, Files.readString(study).replace("Welded girder", "&lt;b>&amp;&quot;橋梁"));
        user.open(study);
        user.type("Name", NAME);
        assertTrue(user.items().contains(NAME));
        user.run("The crack grows");
        for (String name : List.of("r.html", "r.pdf", "r.json")) {
            user.act(() -> user.editor().reports().write(folder.resolve(name), () -> {}));
            user.await(name, () -> Files.exists(folder.resolve(name)));
        }
        String checksum = HexFormat.of()
                .formatHex(java.security.MessageDigest.getInstance("SHA-256")
                        .digest(Files.readAllBytes(folder.resolve("girder-strain.csv"))));
        String html = Files.readString(folder.resolve("r.html"));
        assertTrue(
                html.contains("<h1>&lt;b&gt;&amp;&quot;橋梁</h1>") && !html.contains("<b>") && html.contains(checksum));
        assertTrue(Files.readString(folder.resolve("r.json")).contains("\"<b>&\\\"橋梁\""));
        try (org.apache.pdfbox.pdmodel.PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            String text = new org.apache.pdfbox.text.PDFTextStripper().getText(pdf);
            assertTrue(text.startsWith(NAME) && text.contains("2.23e9 cycles") && text.contains(checksum), text);
        }
        StringWriter out = new StringWriter();
        new org.beachmark.cli.internal.Shell(new PrintWriter(out), new PrintWriter(out), folder)
                .execute("run", study.toString(), "--report", "again.html");
        assertTrue(out.toString().startsWith(NAME + "\n"), out.toString());
        assertTrue(Files.readString(folder.resolve("again.html")).contains(checksum));
    }
}
