package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.ui.editors.internal.StartingPoints;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.beachmark.ui.editors.internal.widgets.Tone;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The views follow the selection, can be pinned and opened twice, and keep what the user chose in them. */
class ViewsTest extends InWindow {
    private static final String RESULTS = "org.beachmark.ui.editors.results";

    private static List<String> titles(String view) {
        return user.get(() -> Arrays.stream(user.page().getViewReferences())
                .filter(reference -> reference.getId().startsWith(view))
                .map(reference -> ((ViewPart) reference.getView(true)).getPartName())
                .sorted()
                .toList());
    }

    @Test
    void aSecondViewKeepsToItsItem() throws IOException, InterruptedException {
        user.open(copyExample("welded-girder"));
        user.select("Life from the spectrum");
        user.run("2.23e9 cycles");
        user.menu("Window", "Results");
        Runnable pinAndOpen = () -> {
            for (IContributionItem tool : ((IViewPart) user.page().getActivePart())
                    .getViewSite()
                    .getActionBars()
                    .getToolBarManager()
                    .getItems()) {
                IAction action = ((ActionContributionItem) tool).getAction();
                action.setChecked(action.getStyle() == IAction.AS_CHECK_BOX);
                action.run();
            }
        };
        user.act(pinAndOpen);
        try {
            user.select("Life from the record");
            user.await(
                    "the titles",
                    () -> titles(RESULTS)
                            .equals(List.of("Results: Life from the record", "Results: Life from the spectrum")));
            user.menu("File", "New Study", "Damage check");
            user.await(
                    "the pinned study's name",
                    () -> Arrays.stream(user.page().getViewReferences())
                            .filter(reference -> reference.getId().startsWith(RESULTS))
                            .anyMatch(reference -> ((ViewPart) reference.getView(true))
                                    .getContentDescription()
                                    .contains("welded-girder")));
            user.await(
                    "the titles",
                    () -> titles(RESULTS).equals(List.of("Results: Damage", "Results: Life from the spectrum")));
            user.act(() -> user.page().closeAllEditors(false));
            user.await("the titles", () -> titles(RESULTS).equals(List.of("Results", "Results")));
        } finally {
            user.act(() -> Arrays.stream(user.page().getViewReferences())
                    .filter(reference -> reference.getSecondaryId() != null)
                    .forEach(user.page()::hideView));
        }
    }

    @Test
    void anOverlayIsDrawnAgainAfterAnEdit() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.tool("Edit", "Duplicate");
        user.type("Initial crack size a0", "2");
        user.select("Life");
        user.run("The crack grows");
        user.tool("Overlay", "Life (copy): Crack growth (weld-life.beachmark)");
        DoubleSupplier end = () -> user.chart().series().stream()
                .filter(series -> series.label().equals("Life (copy): Crack growth"))
                .mapToDouble(series ->
                        series.points().get(series.points().size() - 1).x())
                .findFirst()
                .orElse(Double.NaN);
        double before = user.get(end::getAsDouble);
        user.select("Steel");
        user.type("Paris coefficient C", "8e-12");
        user.await("half the life", () -> Math.abs(2 * end.getAsDouble() / before - 1) < 1e-6);
    }

    @Test
    void theProgressViewListsWhatWaits() throws InterruptedException {
        Settings.put(Settings.RUN_UNASKED, "false");
        try {
            user.menu("File", "New Study", "Weld life");
            user.menu("Window", "Progress");
            Supplier<String> states =
                    () -> user.all(Table.class).stream().map(Cells::of).collect(Collectors.joining("|"));
            user.await("the state", () -> states.get().contains("Life Press Run (F5)."));
            user.icon("Run", 0);
            user.await("the result", () -> states.get().contains("Life Up to date."));
        } finally {
            Settings.put(Settings.RUN_UNASKED, "true");
            user.menu("Window", "Problems");
        }
    }

    @Test
    void theStudiesThatWereOpenComeBack() throws IOException, InterruptedException {
        Path first = copyExample("welded-girder");
        user.open(first);
        user.open(folder.resolve("weld-toe.beachmark"));
        user.open(first);
        user.act(() -> StartingPoints.end(user.page()));
        user.act(() -> user.page().closeAllEditors(false));
        user.act(() -> StartingPoints.begin(user.page(), Optional.empty()));
        assertEquals(2, user.get(() -> OpenStudy.all().size()));
        assertEquals("welded-girder.beachmark", user.get(() -> user.editor().getTitle()));
    }

    @Test
    void remarksStandOutFromTheThemesGround() {
        for (boolean dark : List.of(false, true)) {
            // The grounds of GTK's own light and dark themes.
            double ground = luminance(dark ? new RGB(0x35, 0x35, 0x35) : new RGB(0xF6, 0xF5, 0xF4));
            double text = luminance(dark ? new RGB(0xEE, 0xEE, 0xEC) : new RGB(0x2E, 0x34, 0x36));
            Stream.of(Tone.ERROR, Tone.WARNING, Tone.QUIET, Tone.LINK)
                    .forEach(tone -> assertContrast(luminance(tone.in(dark)), ground));
            assertContrast(text, luminance(Tone.FAULT.in(dark)));
            assertContrast(luminance(Tone.WARNING.in(dark)), luminance(Tone.NOTICE.in(dark)));
        }
    }

    /** WCAG 2 asks for a ratio of 4.5. */
    private static void assertContrast(double one, double other) {
        assertTrue((Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05) >= 4.5, one + " on " + other);
    }

    private static double luminance(RGB colour) {
        DoubleUnaryOperator linear = value -> Math.pow((value / 255 + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.red)
                + 0.7152 * linear.applyAsDouble(colour.green)
                + 0.0722 * linear.applyAsDouble(colour.blue);
    }

    /** An id is one word that starts in lower case. Units such as mm are shorter. */
    @ParameterizedTest
    @ValueSource(strings = {"yamada-figures", "three-span-girder", "bolted-joint", "inspection-plan"})
    void noListOfAFormShowsAnId(String example) throws IOException, InterruptedException {
        user.open(copyExample(example));
        for (String item : user.items()) {
            user.select(item);
            List<String> ids = user.get(() -> {
                user.unfold();
                return user.all(Combo.class).stream()
                        .flatMap(combo -> Arrays.stream(combo.getItems()))
                        .filter(option -> option.matches("[a-z][\\w.-]{2,}"))
                        .toList();
            });
            assertEquals(List.of(), ids, item);
        }
    }
}
