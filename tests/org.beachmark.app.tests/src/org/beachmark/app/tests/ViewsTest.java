package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.beachmark.ui.editors.internal.StartingPoints;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The views follow the selection, can be pinned and opened twice, and keep what the user chose in them. */
class ViewsTest extends InWindow {
    private static final String RESULTS = "org.beachmark.ui.editors.results";

    private static List<String> titles(String view) {
        return user.get(() -> Arrays.stream(user.page().getViewReferences())
                .filter(reference -> reference.getId().startsWith(view))
                .map(reference -> reference.getView(true).getTitle())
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
            assertEquals(List.of("Results: Life from the record", "Results: Life from the spectrum"), titles(RESULTS));
            user.menu("File", "New Study", "Damage check");
            assertEquals(List.of("Results: Damage", "Results: Life from the spectrum"), titles(RESULTS));
            user.act(() -> user.page().closeAllEditors(false));
            assertEquals(List.of("Results", "Results"), titles(RESULTS));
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
                    () -> user.all(Table.class).stream().map(Driver::cells).collect(Collectors.joining("|"));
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
