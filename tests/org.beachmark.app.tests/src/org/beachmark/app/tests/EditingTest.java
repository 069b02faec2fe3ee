package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.ui.charts.internal.ChartCanvas;
import org.beachmark.ui.editors.internal.StartingPoints;
import org.beachmark.ui.editors.internal.results.ChartPanel;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Making and changing studies in the window, without touching XML. */
class EditingTest extends InWindow {
    private static String verdict() {
        return user.get(() -> user.all(Label.class).stream()
                .filter(label -> label.getFont().equals(JFaceResources.getBannerFont())
                        && label.getText().endsWith(".")
                        && !label.getText().startsWith("Errors"))
                .findFirst()
                .orElseThrow()
                .getText());
    }

    @ParameterizedTest
    @CsvSource({
        "Weld life, Life, Initial crack size a0, 1, 2",
        "Bolted joint, Gross stress, Stress range Δσ, 105, 80",
        "S-N tests, S-N line, Fixed slope m, '', 3",
        "Damage check, Damage, Service life, 100 years, 50 years",
        "Plastic fatigue, Oscillator, Yield ratio r, 2, 2.5",
        "Inspection plan, Plan, Target index β, 3.3, 2.5"
    })
    void aTemplateIsCreatedEditedRunUndoneSavedAndReopened(
            String template, String item, String field, String before, String after) throws InterruptedException {
        user.menu("File", "New Study", template);
        user.select(item);
        user.run("Up to date");
        String first = verdict();
        user.type(field, after);
        user.run("Up to date");
        String second = verdict();
        assertNotEquals(first, second);
        user.menu("Edit", "Undo");
        assertEquals(before, user.valueOf(field));
        user.run(first);
        user.menu("Edit", "Redo");
        Path file = folder.resolve("橋梁.beachmark");
        assertTrue(user.get(() -> user.editor().saveTo(file)));
        user.menu("File", "Close");
        user.menu("File", "Open Recent", "橋梁.beachmark");
        user.select(item);
        assertEquals(after, user.valueOf(field));
        user.run(second);
        assertFalse(isDirty());
    }

    @Test
    void aStudyIsBuiltFromNothingByFollowingItsProblems() throws InterruptedException {
        user.menu("Help", "Welcome");
        user.click("Empty study");
        user.tool("Add", "Analysis", "Crack growth life");
        user.sees("Errors: 3.");
        // A toughness may stand in for af, so it is asked for only once the rest is there.
        for (String step : List.of(
                "Crack growth life, Initial crack size=2",
                "Paris with a threshold, Paris coefficient=4e-12",
                "Constant range, Stress range=100",
                "Crack growth life, Final crack size=16")) {
            user.sees(step.contains("Final") ? "or a toughness" : "is missing");
            user.click(step.split("=")[0]);
            user.act(() -> ((Text) Display.getCurrent().getFocusControl()).setText(step.split("=")[1]));
        }
        user.sees("in 5.03e6 cycles");
        assertShown(true, "No problems");
    }

    @Test
    void itemsAreDuplicatedDeletedAndCarriedToAnotherStudy() throws IOException, InterruptedException {
        user.open(copyExample("welded-girder"));
        List<String> all = user.items();
        user.select("Design spectrum");
        user.tool("Edit", "Duplicate");
        assertEquals("Design spectrum (copy)", user.valueOf("Name"));
        user.select("Life from the record");
        user.tool("Edit", "Copy");
        user.answers(() -> user.tool("Edit", "Delete"), "Life against flaw size", "Delete");
        assertFalse(user.items().contains("Life against flaw size"));
        user.menu("Edit", "Undo");
        user.menu("Edit", "Undo");
        assertEquals(all, user.items());
        user.select("Life from the record");
        user.run("The crack grows");
        String there = verdict();
        user.menu("File", "New Study", "Empty study");
        user.tool("Edit", "Paste");
        assertEquals(
                List.of("Weld metal", "Web-to-flange weld", "Strain record", "Life from the record"), user.items());
        user.run(there);
    }

    @Test
    void oneClickMakesASweepASearchOrADistribution() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.beside("Initial crack size a0", "Sweep");
        user.run("11 cases");
        user.select("Life");
        user.beside("Initial crack size a0", "Solve");
        user.type("At most", "1e30");
        user.run("is 0.5 mm");
        user.select("Steel");
        user.beside("Paris coefficient C", "Make");
        assertEquals(
                List.of("Lognormal", "4e-12", "10%"),
                Stream.of("Distribution 1", "Mean 1", "Standard deviation 1")
                        .map(user::valueOf)
                        .toList());
        user.type("Must be at least", "3e7");
        user.run("By FORM");
    }

    @Test
    void aTableTakesAPasteFromASpreadsheet() throws InterruptedException {
        user.menu("File", "New Study", "S-N tests");
        user.select("Tests");
        user.copy("stress\tcycles\r\n200,5\t250000\r\n100,25\t2000000\r\n50,125\t16000000\r\n");
        user.tool("Paste table");
        user.run("− 3 log");
        user.menu("File", "New Study", "Weld life");
        user.select("Traffic");
        user.copy("100,0\t1\n");
        user.tool("Paste table");
        assertEquals(
                "100.0",
                user.get(() ->
                        ((Table) user.field("Ranges and counts")).getItem(0).getText(0)));
        // 5.0306313e6 from 2 mm, and in proportion to a0^−½ − af^−½.
        user.run("in 8.25e6 cycles");
    }

    @Test
    void anImportShowsColumnsAndUnitsFirst() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("logger.csv"), "t (s);left (ksi);right (MPa)\n0;0;0\n1;1,5;100\n2;0;0\n");
        user.open(copyExample("welded-girder"));
        user.select("Strain record");
        user.type("Young's modulus E", " ");
        user.type("Record", "logger.csv");
        user.beside("Record", "Choose");
        user.await(
                "the preview",
                () -> user.all(Table.class).stream()
                        .flatMap(table -> Arrays.stream(table.getColumns()))
                        .anyMatch(column -> column.getText().equals("2: left (ksi)")));
        user.act(() -> user.all(Combo.class).stream()
                .filter(combo -> combo.indexOf("right") >= 0)
                .findFirst()
                .orElseThrow()
                .setText("right"));
        user.await("the account", () -> shows("history, counted"));
        user.click("OK");
        assertEquals("right", user.valueOf("Column"));
        user.run("in 5.03e6 cycles");
    }

    private boolean shows(String role) {
        return user.all(Table.class).stream()
                .flatMap(table -> Arrays.stream(table.getItems()))
                .anyMatch(row -> row.getText(1).equals(role));
    }

    @Test
    void anImportSaysHowASpectrumIsReadAndLetsThatBeChanged() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("levels.csv"), "Stress (MPa),Kilocycles,Cycles to failure\n50,3,9e6\n");
        Path study = copyExample("welded-girder");
        Files.writeString(
                study,
                Files.readString(study)
                        .replaceFirst("(?s)<source id=\"history\">.*?</source>", "<source id=\"spectrum\"/>"));
        user.open(study);
        user.select("Strain record");
        user.type("Spectrum file", "levels.csv");
        user.beside("Spectrum file", "Choose");
        user.sees("does not say whether it holds ranges");
        user.act(() -> user.all(Combo.class).stream()
                .filter(combo -> combo.indexOf("Amplitudes") >= 0
                        && combo.getShell().getText().contains("levels.csv"))
                .findFirst()
                .orElseThrow()
                .setText("Amplitudes"));
        user.await("the new role", () -> shows("amplitude, half the range"));
        user.click("OK");
        user.run("in 5.03e6 cycles");
    }

    @Test
    void aChangeOnDiskIsNoticedAndReloadingCanBeUndone() throws IOException, InterruptedException {
        Path study = copyExample("welded-girder");
        user.open(study);
        user.type("Initial crack size a0", "3");
        Files.writeString(study, Files.readString(study).replace("\"a0\">2<", "\"a0\">2.5<"));
        user.sees("changed on disk");
        user.click("Reload");
        user.select("Life from the record");
        assertEquals("2.5", user.valueOf("Initial crack size a0"));
        assertFalse(isDirty());
        user.menu("Edit", "Undo");
        user.select("Life from the record");
        assertEquals("3", user.valueOf("Initial crack size a0"));
    }

    @Test
    void unsavedEditsComeBackAfterACrash() throws IOException, InterruptedException {
        Path study = copyExample("welded-girder");
        user.open(study);
        user.type("Initial crack size a0", "3.25");
        File kept = new File(Platform.getInstanceLocation().getURL().getPath(), "recovery");
        user.await(
                "a copy of the edits",
                () -> kept.isDirectory() && Arrays.stream(kept.list()).anyMatch(name -> name.endsWith(".beachmark")));
        // A crash leaves the files, and frees their lock.
        for (File file : kept.listFiles()) {
            Files.copy(file.toPath(), kept.toPath().resolve("crashed-" + file.getName()));
        }
        user.act(() -> user.page().closeAllEditors(false));
        user.act(() -> StartingPoints.begin(user.page(), Optional.empty()));
        user.sees("recovered after a crash");
        assertEquals("3.25", user.valueOf("Initial crack size a0"));
        user.menu("File", "Save");
        assertTrue(Files.readString(study).contains(">3.25<"));
        user.await("the copy to go", () -> kept.list().length == 0);
    }

    @Test
    void aLongRunWaitsToBeAskedForAndCanBeCancelled() throws InterruptedException {
        user.menu("File", "New Study", "Plastic fatigue");
        user.run("β = 1.95");
        user.type("Periods simulated", "1e9");
        user.sees("Out of date. This one takes a while");
        user.click("Run");
        user.click("Cancel");
        user.sees("Out of date. This one takes a while");
        assertShown(true, "β = 1.95");
    }

    @Test
    void aSaveThatFailsSaysWhyAndKeepsTheEdits() throws IOException, InterruptedException {
        user.open(copyExample("welded-girder"));
        user.type("Initial crack size a0", "3");
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> user.editor().saveTo(folder.resolve("gone").resolve("s.beachmark")));
        user.sees("cannot be written");
        user.click("OK");
        assertTrue(isDirty());
        assertEquals("3", user.valueOf("Initial crack size a0"));
    }

    @Test
    void aJointShowsTheCrackThatItProposes() throws IOException, InterruptedException {
        user.open(copyExample("weld-toe"));
        user.select("Stiffener on a flange");
        assertEquals(
                List.of("Surface crack at a weld toe"),
                user.get(() -> user.all(ChartCanvas.class).stream()
                        .filter(canvas -> !(canvas.getParent().getParent() instanceof ChartPanel))
                        .map(canvas -> canvas.figure().title())
                        .toList()));
    }
}
