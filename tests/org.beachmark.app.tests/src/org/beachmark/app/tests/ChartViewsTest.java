package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Sketch;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.Zoom;
import org.beachmark.ui.charts.internal.ChartCanvas;
import org.beachmark.ui.charts.internal.ChartViews;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The choice among the installed chart views. */
class ChartViewsTest extends InWindow {
    private static final Zoom ZOOM = new Zoom(700, 760, 2, 8);

    private Shell shell;

    @BeforeEach
    void openAShell() {
        shell = user.get(Shell::new);
    }

    @AfterEach
    void forgetTheChoice() {
        user.act(shell::dispose);
        ChartViews.preferences().remove(ChartViews.PREFERENCE);
    }

    private static Chart chart(String name) {
        List<Series.Point> points = List.of(new Series.Point(0, 1), new Series.Point(1000, 10));
        return new Chart(
                name,
                "",
                Chart.Axis.linear("x"),
                Chart.Axis.log("y"),
                List.of(
                        new Series("first", Series.Style.LINE, 0, points),
                        new Series("second", Series.Style.MARKERS, 1, points)),
                "");
    }

    private ChartView open(String choice, String chartName) {
        ChartViews.preferences().put(ChartViews.PREFERENCE, choice);
        return user.get(() -> ChartViews.open(shell, chart(chartName)));
    }

    private static Control shown(ChartView view) {
        Control[] children = user.get(((Composite) view.control())::getChildren);
        assertEquals(1, children.length);
        return children[0];
    }

    private static Stream<Button> radioButtons(Control control) {
        if (control instanceof Button button && (button.getStyle() & SWT.RADIO) != 0) {
            return Stream.of(button);
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(ChartViewsTest::radioButtons)
                : Stream.empty();
    }

    private static void chooseOnThePage(String name) {
        user.act(() -> {
            PreferenceDialog dialog =
                    PreferencesUtil.createPreferenceDialogOn(null, "org.beachmark.ui.charts.preferences", null, null);
            PreferencePage page = (PreferencePage) dialog.getSelectedPage();
            List<Button> buttons = radioButtons(page.getControl()).toList();
            assertEquals(
                    List.of("Standard", "List of series"),
                    buttons.stream().map(Button::getText).toList());
            buttons.forEach(button -> button.setSelection(button.getText().equals(name)));
            page.performOk();
            dialog.close();
        });
    }

    @Test
    void thePageChangesOpenChartsAndKeepsTheirZoomAndSeries() {
        ChartView view = user.get(() -> ChartViews.open(shell, chart("a")));
        List<String> readouts = new ArrayList<>();
        assertInstanceOf(ChartCanvas.class, shown(view));
        user.act(() -> {
            view.onReadout(readouts::add);
            view.zoomTo(ZOOM);
            view.hide(Set.of(0));
        });
        chooseOnThePage("List of series");
        Label list = assertInstanceOf(Label.class, shown(view));
        user.act(() -> list.notifyListeners(SWT.MouseMove, new Event()));
        assertEquals(List.of("second"), readouts);
        assertEquals(Optional.of(ZOOM), user.get(view::zoom));
        String export = user.get(() -> Pictures.svg(view.figure(), ChartViews.asSeen(view), 720, 480, ""));
        assertTrue(export.contains(">730<") && export.contains("second"));
        assertFalse(export.contains("first"));
        chooseOnThePage("Standard");
        assertInstanceOf(ChartCanvas.class, shown(view));
        assertEquals(Set.of(0), user.get(view::hidden));
    }

    @Test
    void theStandardViewShowsWhatTheChosenOneDoesNotSupport() {
        ChartView view = open(SeriesList.ID, "a");
        assertInstanceOf(Label.class, shown(view));
        user.act(() -> view.show(new Sketch("", 1, 1, List.of(), "")));
        assertInstanceOf(ChartCanvas.class, shown(view));
        user.act(() -> view.show(chart("b")));
        assertInstanceOf(Label.class, shown(view));
    }

    @Test
    void theStandardViewStepsInForOneThatIsGoneOrFails() {
        assertInstanceOf(ChartCanvas.class, shown(open(SeriesList.ID, SeriesList.FATAL)));
        assertTrue(user.log().remove(0).getMessage().contains("List of series"));
        assertInstanceOf(ChartCanvas.class, shown(open("removed", "a")));
    }
}
