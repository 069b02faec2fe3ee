package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.ui.editors.internal.StartingPoints;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.junit.jupiter.api.Test;

/** No edit is lost, overwritten or made out of sight. */
class SafeEditingTest extends InWindow {
    private static final String A0 = "Initial crack size a0";
    private static final String LEVELS = "Ranges and counts";

    private static Table levels() {
        return (Table) user.field(LEVELS);
    }

    private Path savedTemplate(String template) {
        user.menu("File", "New Study", template);
        Path file = folder.resolve("s.beachmark");
        assertTrue(user.get(() -> user.editor().saveTo(file)));
        return file;
    }

    /** Leaves what a crash would: the copies of the unsaved studies, with nobody holding their locks. */
    private static void crash(int studies, IoAction meanwhile) throws IOException, InterruptedException {
        File kept = new File(Platform.getInstanceLocation().getURL().getPath(), "recovery");
        user.await(
                "the copies",
                () -> kept.isDirectory() && kept.list((parent, name) -> name.endsWith(".beachmark")).length == studies);
        for (File file : kept.listFiles()) {
            Files.copy(file.toPath(), kept.toPath().resolve("crashed-" + file.getName()));
        }
        user.act(() -> user.page().closeAllEditors(false));
        meanwhile.run();
        user.act(() -> StartingPoints.begin(user.page(), Optional.empty()));
        user.sees("recovered after a crash");
    }

    private interface IoAction {
        void run() throws IOException;
    }

    @Test
    void anOpenCellWritesIntoNoOtherRow() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.select("Traffic");
        Text cell = user.get(() -> Cells.open(levels(), 0, 0));
        user.act(() -> {
            user.tool("Delete rows");
            if (!cell.isDisposed()) {
                cell.notifyListeners(SWT.FocusOut, new Event());
            }
        });
        assertEquals("70 180|40 800", user.get(() -> Cells.of(levels())));
        user.run("263 years");

        user.copy("55\t10\n");
        user.act(() -> Cells.open(levels(), 0, 0).setText("150"));
        user.tool("Paste table");
        user.act(() -> user.field("Name").setFocus());
        user.select("Life");
        user.select("Traffic");
        assertEquals("55 10", user.get(() -> Cells.of(levels())));
    }

    @Test
    void aCellThatIsNotClearYetGivesNoResult() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.select("Traffic");
        Text cell = user.get(() -> Cells.open(levels(), 0, 1));
        user.act(() -> List.of("1", "1,", "1,8", "1,80", "1,800").forEach(cell::setText));
        user.sees("No result. Traffic, Ranges and counts: a number has a comma");
        user.act(() -> cell.setText("20"));
        user.sees("The crack grows");
    }

    @Test
    void anUndoIsNotUndoneByTheOpenCell() {
        user.menu("File", "New Study", "Weld life");
        user.select("Traffic");
        user.act(() -> Cells.open(levels(), 1, 0).setText("75"));
        user.menu("Edit", "Undo");
        user.select("Life");
        user.select("Traffic");
        assertEquals("100 20|70 180|40 800", user.get(() -> Cells.of(levels())));
    }

    @Test
    void savingWorksAfterADialogAndFromAView() throws IOException, InterruptedException {
        Path file = savedTemplate("Weld life");
        user.answers(() -> user.menu("Help", "About Beachmark"), "Settings and log", "Close");
        user.type(A0, "1.25");
        Keyboard.press("Beachmark", "ctrl+s");
        user.await("the save", () -> !user.editor().isDirty());
        assertTrue(Files.readString(file).contains(">1.25<"));
        user.type(A0, "1.75");
        user.menu("Window", "Results");
        user.icon("Save", 0);
        assertTrue(Files.readString(file).contains(">1.75<"));
        assertFalse(isDirty());
    }

    @Test
    void savingWorksAfterTheFocusedFieldHasGone() throws IOException, InterruptedException {
        savedTemplate("Weld life");
        user.select("Traffic");
        Keyboard.press("Beachmark", "shift");
        for (Runnable removal : List.<Runnable>of(() -> user.tool("Delete rows"), () -> user.menu("Edit", "Undo"))) {
            user.act(() -> Cells.open(levels(), 0, 0));
            removal.run();
            assertTrue(isDirty());
            Keyboard.press("ctrl+s");
            user.await("the save", () -> !user.editor().isDirty());
        }
    }

    @Test
    void escapeInTheSaveDialogIsCancel() throws IOException, InterruptedException {
        user.menu("File", "New Study", "Weld life");
        Thread saving = new Thread(() -> user.menu("File", "Save"), "saving");
        saving.start();
        Keyboard.press("Save", "Escape");
        saving.join(60_000);
        assertFalse(saving.isAlive());
        assertTrue(isDirty());
        assertEquals(1, user.get(() -> user.all(Shell.class).size()));
    }

    @Test
    void anotherQuestionKeepsTheInspectionRecordsInTheFile() throws InterruptedException {
        Path file = savedTemplate("Inspection plan");
        user.select("Plan");
        user.copy("12\tmeasured\t2\tultrasonic\n");
        user.act(() -> user.unfold());
        user.tool("Paste table");
        user.choose("Question", "Probability of failure");
        user.sees("The study keeps your values for \"Inspection plan\"");
        user.menu("File", "Save");
        user.menu("File", "Close");
        user.open(file);
        user.select("Plan");
        user.choose("Question", "Inspection plan");
        assertEquals("3.3", user.valueOf("Target index β"));
        assertEquals("12 measured 2 ultrasonic", user.get(() -> Cells.of((Table) user.field("Entries"))));
    }

    @Test
    void aCategoryStaysWithItsStandardAndAFactorOutlastsADetour() {
        user.menu("File", "New Study", "Damage check");
        user.select("Detail");
        Function<String, String> curve =
                start -> user.get(() -> Arrays.stream(((Combo) user.field("Design curve")).getItems())
                        .filter(label -> label.startsWith(start))
                        .findFirst()
                        .orElseThrow());
        user.type("Thickness for the size effect t", "60");
        user.choose("Design curve", curve.apply("AASHTO"));
        user.choose("Design curve", "None, or as proposed");
        user.choose("Design curve", curve.apply("IIW"));
        assertEquals("60", user.valueOf("Thickness for the size effect t"));
        assertEquals("1.15", user.valueOf("Partial factor on strength γMf"));
        assertShown(true, "is missing");
        user.type("Thickness for the size effect t", " ");
        user.choose("Design curve", curve.apply("EN 1993-1-9:2005"));
        assertEquals("125", user.valueOf("Detail category"));
        assertEquals("", user.valueOf("Thickness for the size effect t"));
    }

    @Test
    void aSweepsListBecomesTheRangeThatSpansItAndComesBack() throws IOException, InterruptedException {
        user.open(copyExample("welded-girder"));
        user.select("Life against flaw size");
        user.type("Values 1", "2, 6, 1, 3");
        user.choose("Spacing 1", "A range in equal steps");
        assertEquals(List.of("1", "6"), List.of(user.valueOf("First value 1"), user.valueOf("Last value 1")));
        user.menu("File", "Save");
        user.choose("Spacing 1", "A range in equal ratios");
        user.choose("Spacing 1", "A list of values");
        assertEquals("2, 6, 1, 3", user.valueOf("Values 1"));
    }

    @Test
    void aDataFileThatKeepsItsSizeAndTimeIsReadAgain() throws IOException, InterruptedException {
        Path data = Files.writeString(folder.resolve("d.csv"), "range (MPa),cycles\n80,1e6\n");
        user.open(Files.writeString(folder.resolve("s.beachmark"), """
                <beachmark:study xmlns:beachmark="urn:beachmark:study" formatVersion="2">
                  <joint id="j"><curve id="en1993"><set name="category">80</set></curve></joint>
                  <loading id="l"><source id="spectrum"><set name="file">d.csv</set></source></loading>
                  <analysis id="a" joint="j" loading="l"><method id="damage"/></analysis>
                </beachmark:study>"""));
        user.run("is 0.5,");
        FileTime time = Files.getLastModifiedTime(data);
        Files.writeString(data, "range (MPa),cycles\n80,9e6\n");
        Files.setLastModifiedTime(data, time);
        user.run("is 4.5,");
    }

    @Test
    void aRecoveredStudyAsksBeforeItReplacesANewerFile() throws IOException, InterruptedException {
        Path file = savedTemplate("Weld life");
        user.type(A0, "3.25");
        crash(1, () -> Files.writeString(file, Files.readString(file).replace("4e-12", "5.5e-12")));
        user.answers(() -> user.menu("File", "Save"), "Replace it?", "Cancel");
        assertTrue(Files.readString(file).contains("5.5e-12"));
        user.answers(() -> user.menu("File", "Save"), "Replace it?", "Replace");
        assertTrue(Files.readString(file).contains(">3.25<"));
        assertShown(false, "not saved yet");
    }

    @Test
    void recoveredNewStudiesKeepNamesOfTheirOwn() throws IOException, InterruptedException {
        Stream.of("Weld life", "Weld life", "Damage check").forEach(name -> user.menu("File", "New Study", name));
        crash(3, () -> {});
        assertEquals(
                Set.of("weld-life.beachmark", "weld-life-2.beachmark", "damage-check.beachmark"),
                user.get(() -> OpenStudy.all().stream().map(OpenStudy::title).collect(Collectors.toSet())));
    }

    @Test
    void closingAsksAndCanBeCalledOff() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.answers(() -> user.menu("File", "Close"), "Save the changes to weld-life.beachmark?", "Cancel");
        assertTrue(isDirty());
        user.answers(() -> user.menu("File", "Close"), "Save the changes to", "Don't Save");
        assertEquals(List.of(), user.get(OpenStudy::all));
    }

    @Test
    void anUndoShowsTheItemThatItChanges() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.await("a grey Undo", () -> !user.icons("Undo").get(0).isEnabled());
        user.select("Steel");
        user.type("Paris coefficient C", "8e-12");
        user.select("Life");
        user.await("Undo", () -> user.icons("Undo").get(0).isEnabled());
        user.icon("Undo", 0);
        assertEquals("4e-12", user.valueOf("Paris coefficient C"));
        user.select("Life");
        user.menu("Edit", "Redo");
        assertEquals("8e-12", user.valueOf("Paris coefficient C"));
    }

    @Test
    void deletingAnItemInUseAsksFirst() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.select("Steel");
        user.answers(() -> user.tool("Edit", "Delete"), "will be left without it:\n\nLife", "Cancel");
        assertTrue(user.items().contains("Steel"));
        user.select("Weld");
        user.tool("Edit", "Duplicate");
        user.tool("Add", "Sweep");
        user.click("Add an input");
        user.choose("Input 1", "Compare variants: the whole joint");
        user.click("Weld (copy)");
        user.select("Weld (copy)");
        user.answers(() -> user.tool("Edit", "Delete"), "without it:\n\nSweep", "Delete");
        assertFalse(user.items().contains("Weld (copy)"));
    }

    @Test
    void theWheelScrollsOverAListAndANewFormStartsAtItsTop() {
        user.menu("File", "New Study", "Weld life");
        ScrolledComposite form = user.get(() -> user.all(ScrolledForm.class).get(0));
        user.act(() -> {
            Event wheel = new Event();
            wheel.count = -3;
            user.field("Method").notifyListeners(SWT.MouseWheel, wheel);
        });
        assertEquals(60, user.get(() -> form.getOrigin().y));
        assertEquals("Crack growth life", user.valueOf("Method"));
        user.tool("Add", "Analysis", "Rainflow count");
        assertEquals(0, user.get(() -> form.getOrigin().y));
    }
}
