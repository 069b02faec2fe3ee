package org.beachmark.ui.editors.internal.records;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.FileReading.Stretch;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Sketch;
import org.beachmark.runtime.internal.RecordSource;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.ui.charts.internal.ChartCanvas;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;

/**
 * A record as a run would count it. The whole is drawn by its lowest and highest values, and a stretch that is zoomed
 * into is read again, down to single samples. The upright axis always fits what is in sight.
 */
public final class RecordPlot extends Composite {
    private static final int HEIGHT = 190;
    private static final double STEP = 3;

    private final StudyDocument document;
    private final CatalogEntry entry;
    private final Supplier<Map<String, String>> texts;
    private final ToolBar tools;
    private final ChartCanvas canvas;
    private final Label status;
    private final LatestJob checking = new LatestJob(this, this::fail);
    private final LatestJob reading = new LatestJob(this, this::fail);
    private Optional<RecordSource.State> state = Optional.empty();
    private Optional<Drawn> drawn = Optional.empty();

    /** A record that has been read, with the part of it that was read last. */
    private record Drawn(RecordSource source, Stretch whole, Stretch part) {}

    /** Of an entry that {@link #suits}, with its parameters' texts by name. It starts to read at once. */
    public RecordPlot(
            Composite parent, StudyDocument document, CatalogEntry entry, Supplier<Map<String, String>> texts) {
        super(parent, SWT.NONE);
        this.document = document;
        this.entry = entry;
        this.texts = texts;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 2).applyTo(this);
        tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        Label readout = new Label(this, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(readout);
        canvas = new ChartCanvas(this, new Sketch("", 1, 1, List.of(), ""));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, HEIGHT)
                .applyTo(canvas);
        canvas.onReadout(text -> readout.setText(Widgets.literal(text)));
        canvas.onZoom(this::follow);
        Widgets.tool(tools, "+", Messages.ZOOM_IN.text(), () -> canvas.magnify(STEP));
        Widgets.tool(tools, "−", Messages.ZOOM_OUT.text(), () -> canvas.magnify(1 / STEP));
        Widgets.tool(tools, Messages.FIT.text(), Messages.SHOW_WHOLE_RECORD.text(), canvas::fit);
        status = Widgets.paragraph(this, "", 2);
        clear(Messages.READING.text(), Widgets.QUIET);
        refresh();
    }

    /** Whether a contribution reads a record that can be drawn. */
    public static boolean suits(CatalogEntry entry) {
        return RecordSource.suits(entry);
    }

    /** Returns at once. It reads again only if the file has changed, or a text that bears on the samples. */
    public void refresh() {
        RecordSource source = new RecordSource(document.catalog(), document.folder(), entry, texts.get());
        checking.start(monitor -> {
            Optional<RecordSource.State> now = Optional.of(source.state());
            return () -> {
                if (!now.equals(state)) {
                    state = now;
                    read(source);
                }
            };
        });
    }

    private void read(RecordSource source) {
        if (!source.hasFile()) {
            clear(Messages.NO_FILE.text(), Widgets.QUIET);
            return;
        }
        // The old picture stays for the moment, but is no longer followed.
        Optional<Sight> former = drawn.map(old -> Sight.of(old.whole()));
        drawn = Optional.empty();
        say(Messages.READING.text(), Widgets.QUIET);
        reading.start(monitor -> {
            Optional<Stretch> whole = source.whole(monitor);
            return () -> whole.ifPresentOrElse(
                    found -> begin(new Drawn(source, found, found), former),
                    () -> clear(Messages.SAVED_COUNT.text(), Widgets.QUIET));
        });
    }

    /** The zoom stays on a record of the same length, so that the effect of a filter can be watched. */
    private void begin(Drawn record, Optional<Sight> former) {
        drawn = Optional.of(record);
        tools.setEnabled(true);
        canvas.setVisible(true);
        if (former.equals(Optional.of(Sight.of(record.whole())))) {
            follow();
        } else {
            canvas.fit();
        }
    }

    /** Draws what is in sight from what has been read, and reads more if that is too coarse. */
    private void follow() {
        if (drawn.isEmpty()) {
            return;
        }
        Drawn record = drawn.get();
        Sight all = Sight.of(record.whole());
        Sight sight = canvas.zoom()
                .map(zoom -> new Sight(zoom.xLow(), zoom.xHigh()).within(all))
                .orElse(all);
        Stretch best = sight.liesIn(record.part()) ? record.part() : record.whole();
        Chart chart = sight.chartOf(best);
        canvas.show(chart);
        canvas.zoomTo(sight.zoomOn(chart));
        if (sight.isSharpIn(best)) {
            reading.cancel();
            say(
                    best.bucket() == 1 ? Messages.EVERY_SAMPLE.text() : Messages.LOWEST_AND_HIGHEST.text(best.bucket()),
                    Widgets.QUIET);
        } else {
            readPart(record, sight.widened());
        }
    }

    private void readPart(Drawn record, Sight wanted) {
        say(Messages.READING_STRETCH.text(), Widgets.QUIET);
        reading.start(monitor -> {
            Stretch part = record.source().part(record.whole(), wanted.from(), wanted.to(), monitor);
            return () -> {
                drawn = Optional.of(new Drawn(record.source(), record.whole(), part));
                follow();
                // The part may have come from a file that has changed since the whole was read.
                refresh();
            };
        });
    }

    /** Led by the label of the field that settles it. */
    private void fail(RuntimeException fault) {
        Optional<String> field = fault instanceof InputException bad
                ? bad.parameter().flatMap(entry::parameter).map(Parameter::label)
                : Optional.empty();
        String reason = Objects.toString(fault.getMessage(), fault.toString());
        clear(Messages.CANNOT_BE_DRAWN.text(field.map(label -> label + ": ").orElse("") + reason), Widgets.ERROR);
    }

    private void clear(String why, Color colour) {
        reading.cancel();
        drawn = Optional.empty();
        tools.setEnabled(false);
        canvas.setVisible(false);
        say(why, colour);
    }

    private void say(String text, Color colour) {
        status.setForeground(colour);
        if (!status.getText().equals(Widgets.literal(text))) {
            status.setText(Widgets.literal(text));
            layout();
        }
    }
}
