package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.ui.charts.internal.ChartCanvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The plot of a synthetic record in the import dialog. */
class RecordPlotTest extends InWindow {
    private static final String FILE = "long.csv";

    private static int strain(long sample) {
        return (int) (sample * 37 % 101);
    }

    private static <T extends Control> List<T> inDialog(Class<T> type) {
        return user.all(type).stream()
                .filter(control -> control.getShell().getText().contains(FILE))
                .toList();
    }

    private static Series line() {
        List<ChartCanvas> plots = inDialog(ChartCanvas.class);
        return plots.isEmpty()
                ? new Series("", Series.Style.LINE, 0, List.of())
                : ((Chart) plots.get(0).figure()).series().get(0);
    }

    /** The control that follows the modulus's label by so many places. */
    private static Control afterModulus(int places) {
        Label label = inDialog(Label.class).stream()
                .filter(found -> found.getText().equals("Young's modulus"))
                .findFirst()
                .orElseThrow();
        List<Control> siblings = List.of(label.getParent().getChildren());
        return siblings.get(siblings.indexOf(label) + places);
    }

    private static boolean showsSamples(double modulus) {
        List<Series.Point> points = line().points();
        return line().style() == Series.Style.LINE_AND_MARKERS
                && points.size() > 20
                && IntStream.range(0, points.size()).allMatch(i -> {
                    long sample = Math.round(100 * points.get(0).x()) + i;
                    return Math.abs(points.get(i).y() - modulus * 1e-6 * strain(sample)) < 1e-9;
                });
    }

    @Test
    void aLongRecordIsZoomedToItsSamplesAndFollowsItsFields() throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve(FILE),
                IntStream.range(0, 100_000)
                        .mapToObj(i -> i / 100.0 + "," + strain(i))
                        .collect(Collectors.joining("\n", "Time (s),Strain (µm/m)\n", "\n")));
        user.open(copyExample("welded-girder"));
        user.select("Strain record");
        user.type("Record", FILE);
        user.beside("Record", "Choose");
        user.await("the whole", () -> line().points().size() > 10_000);
        assertTrue(user.get(() -> line().points().size()) < 50_000);
        user.await("a zoom", () -> {
            ChartCanvas plot = inDialog(ChartCanvas.class).get(0);
            if (plot.zoom().orElseThrow().xHigh() > 999) {
                plot.magnify(2000);
            }
            return showsSamples(210_000);
        });
        user.act(() -> ((Text) afterModulus(1)).setText("70000"));
        user.await("the new modulus, at the same zoom", () -> showsSamples(70_000));
        assertEquals("MPa", user.get(() -> afterModulus(2).isVisible() ? ((Label) afterModulus(2)).getText() : ""));
        user.act(() -> inDialog(ChartCanvas.class).get(0).fit());
        assertTrue(user.get(() -> line().points().size()) > 10_000);
        user.act(() -> ((Text) afterModulus(1)).setText("stiff"));
        user.await("no stale plot", () -> inDialog(ChartCanvas.class).isEmpty());
        user.click("Cancel");
    }
}
