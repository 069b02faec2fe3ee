package org.beachmark.ui.editors.internal.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Series;
import org.beachmark.report.internal.CsvReport;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.internal.ChartViews;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;

/** A figure with its tools: series, overlay, zoom, export, and the values under the pointer. */
public final class ChartPanel extends Composite {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 480;

    private final Figure own;
    private final String owner;
    private final ChartView canvas;
    private final ChartChoices choices;
    /** What the choice of an overlay is kept under. */
    private final List<Object> key;
    /** The name and the points of the overlay that is drawn. */
    private List<Object> drawn = List.of();

    /** {@code beside} is a file near which exports are offered. */
    ChartPanel(Composite parent, Figure figure, Outcome outcome, Path beside, ChartChoices choices) {
        super(parent, SWT.NONE);
        this.own = figure;
        this.owner = outcome.title();
        this.choices = choices;
        this.key = List.of(beside, outcome.id(), figure instanceof Chart chart ? chart.name() : "");
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 2).applyTo(this);
        ToolBar tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        Label readout = new Label(this, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(readout);
        canvas = ChartViews.open(this, figure);
        canvas.onReadout(text -> readout.setText(Widgets.literal(text)));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas.control());
        if (figure instanceof Chart chart
                && chart.series().stream().noneMatch(series -> series.style() == Series.Style.BARS)) {
            Widgets.tool(tools, "+", Messages.ZOOM_IN_AS_WHEEL_DOES_DRAG.text(), () -> canvas.magnify(1.5));
            Widgets.tool(tools, "−", Messages.ZOOM_OUT.text(), () -> canvas.magnify(1 / 1.5));
            Widgets.tool(tools, Messages.FIT.text(), Messages.SHOW_ALL_AS_DOUBLE_CLICK_DOES.text(), canvas::fit);
            Widgets.menuTool(tools, Messages.SERIES.text(), this::series);
            Widgets.menuTool(tools, Messages.OVERLAY.text(), menu -> overlays(menu, chart));
        }
        Widgets.menuTool(tools, Messages.EXPORT.text(), menu -> {
            for (String kind : figure instanceof Chart ? List.of("svg", "png", "csv") : List.of("svg", "png")) {
                Widgets.entry(
                        menu,
                        kind.toUpperCase(Locale.ROOT) + "…",
                        () -> Dialogs.fileToWrite(getShell(), beside.resolveSibling("chart"), "." + kind)
                                .ifPresent(file -> Dialogs.attempt(
                                        getShell(), Messages.CHART_WAS_NOT_EXPORTED.text(), () -> export(file))));
            }
        });
        if (!figure.caption().isEmpty()) {
            Widgets.paragraph(this, figure.caption(), 2).setForeground(Widgets.QUIET);
        }
        followOverlay();
    }

    /** Writes the figure as it is seen, or all of its points, by the file's ending. */
    public void export(Path file) {
        String name = file.toString();
        if (name.endsWith(".csv")) {
            SafeFiles.write(file, CsvReport.of((Chart) canvas.figure()));
        } else if (name.endsWith(".png")) {
            SafeFiles.write(file, Pictures.png(canvas.figure(), ChartViews.asSeen(canvas), WIDTH, HEIGHT));
        } else {
            String svg = Pictures.svg(canvas.figure(), ChartViews.asSeen(canvas), WIDTH, HEIGHT, "chart-");
            SafeFiles.write(file, svg.getBytes(StandardCharsets.UTF_8));
        }
    }

    private void series(Menu menu) {
        List<Series> all = ((Chart) canvas.figure()).series();
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).label().isEmpty()) {
                // Series without a label belong to the one before them.
                Set<Integer> group = IntStream.range(
                                i,
                                IntStream.range(i + 1, all.size())
                                        .filter(next -> !all.get(next).label().isEmpty())
                                        .findFirst()
                                        .orElse(all.size()))
                        .boxed()
                        .collect(Collectors.toSet());
                Widgets.check(menu, all.get(i).label(), !canvas.hidden().contains(i), () -> {
                    Set<Integer> hidden = new HashSet<>(canvas.hidden());
                    if (!hidden.removeAll(group)) {
                        hidden.addAll(group);
                    }
                    canvas.hide(hidden);
                });
            }
        }
    }

    /** The charts with the same axes, among the current results of every open study. */
    private void overlays(Menu menu, Chart chart) {
        Widgets.entry(menu, Messages.NONE.text(), () -> overlay(Optional.empty()));
        for (OpenStudy study : OpenStudy.all()) {
            for (Outcome outcome : study.runs().current()) {
                for (Chart other :
                        outcome instanceof Outcome.Done done ? done.result().charts() : List.<Chart>of()) {
                    if (fits(chart, other)) {
                        Widgets.entry(
                                menu,
                                outcome.title() + ": " + other.title() + " (" + study.title() + ")",
                                () -> overlay(
                                        Optional.of(new ChartChoices.Overlay(study, outcome.id(), other.name()))));
                    }
                }
            }
        }
    }

    private static boolean fits(Chart chart, Chart other) {
        return other != chart
                && other.x().quantity().equals(chart.x().quantity())
                && other.y().quantity().equals(chart.y().quantity());
    }

    private void overlay(Optional<ChartChoices.Overlay> chosen) {
        choices.overlay(key, chosen);
        followOverlay();
    }

    /** Draws the chosen overlay as its item last gave it, and says so if that no longer holds. */
    void followOverlay() {
        Optional<ChartChoices.Overlay> chosen = choices.overlay(key);
        Optional<Outcome.Done> source = chosen.flatMap(ChartChoices.Overlay::outcome);
        Optional<Chart> other = source.stream()
                .flatMap(outcome -> outcome.result().charts().stream())
                .filter(chart -> chart.name().equals(chosen.orElseThrow().chart()) && fits((Chart) own, chart))
                .findFirst();
        String name = source.map(outcome -> chosen.orElseThrow().study().runs().isCurrent(outcome.id())
                        ? outcome.title()
                        : Messages.OVERLAY_IS_OUT_OF_DATE.text(outcome.title()))
                .orElse("");
        List<Object> now =
                other.<List<Object>>map(chart -> List.of(name, chart)).orElse(List.of());
        if (!now.equals(drawn)) {
            drawn = now;
            canvas.show(other.<Figure>map(chart -> overlaid((Chart) own, owner, chart, name))
                    .orElse(own));
        }
    }

    private static Chart overlaid(Chart first, String firstOwner, Chart second, String secondOwner) {
        int shift = 1 + first.series().stream().mapToInt(Series::colour).max().orElse(0);
        return new Chart(
                first.name(),
                first.title(),
                first.x(),
                first.y(),
                Stream.concat(renamed(first, firstOwner, 0), renamed(second, secondOwner, shift))
                        .toList(),
                first.caption());
    }

    private static Stream<Series> renamed(Chart chart, String owner, int shift) {
        return chart.series().stream()
                .map(series -> new Series(
                        series.label().isEmpty() ? "" : owner + ": " + series.label(),
                        series.style(),
                        series.colour() + shift,
                        series.points()));
    }
}
