package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** A structure of synthetic details, from the clipboard to a crack growth analysis of one of them. */
class StructureTest extends InWindow {
    private static final String STUDY = """
            <beachmark:study xmlns:beachmark="urn:beachmark:study" formatVersion="2">
              <joint id="weld"><curve id="en1993"><set name="category">80</set></curve></joint>
              <loading id="load"><source id="constant"><set name="range">70</set></source></loading>
              <analysis id="check" joint="weld" loading="load">
                <method id="damage"><set name="cycles">2e6</set></method>
              </analysis>
            </beachmark:study>""";

    /** The ranked list. On the UI thread. */
    private static Table list() {
        return user.all(Table.class).stream()
                .filter(table -> table.getColumn(0).getText().equals("Detail"))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> names() {
        return user.get(() ->
                Arrays.stream(list().getItems()).map(item -> item.getText(0)).toList());
    }

    private static void sortByName() {
        user.act(() -> list().getColumn(0).notifyListeners(SWT.Selection, new Event()));
    }

    private static void click(int row, String working) throws InterruptedException {
        user.act(() -> {
            list().setSelection(row);
            list().notifyListeners(SWT.Selection, new Event());
        });
        user.await(
                working,
                () -> user.all(Text.class).stream()
                        .anyMatch(text -> text.getText().contains(working)));
    }

    private Path pasted(String table, String verdict) throws IOException, InterruptedException {
        Path study = Files.writeString(folder.resolve("s.beachmark"), STUDY);
        user.open(study);
        user.tool("Add", "Structure");
        user.copy(table);
        user.tool("Paste table");
        user.run(verdict);
        return study;
    }

    @Test
    void aPastedTableIsRankedSortedAndFollowedToACrack() throws IOException, InterruptedException {
        pasted("\trange (kN/cm2)\tcurve\r\nd10\t10,0\t\r\nd9\t8,0\ten1993:40\r\nd11\t7,2\t\r\n", "Failing: 2 of the 3");
        assertEquals(List.of("d9", "d10", "d11"), names());
        sortByName();
        sortByName();
        assertEquals(List.of("d11", "d10", "d9"), names());
        // (100 / 80)³ = 1.95
        click(1, "d10: The damage of 2e6 cycles is 1.95");
        user.tool("Make crack growth analysis");
        assertTrue(user.items().containsAll(List.of("Crack growth of d10", "Joint of d10", "Loading of d10")));
        user.type("Initial crack size a0", "2");
        user.type("Final crack size af", "16");
        user.select("Material of d10");
        user.type("Paris coefficient C", "4e-12");
        // The reference weld of the theory page, at 100 MPa.
        user.run("in 5.03e6 cycles");
    }

    @Test
    void aDetailsWindowSaysWhenItIsOutOfDateAndTheReportHasEachRowsInputs() throws IOException, InterruptedException {
        pasted("name\trange\tcurve\nP1\t70\t\nP2\t90\ten1993:56\n", "Failing: 1 of the 2");
        Path json = folder.resolve("r.json");
        user.act(() -> user.editor().reports().write(json, () -> {}));
        user.await("the report", () -> Files.exists(json));
        assertTrue(Files.readString(json).contains("[[\"P2\",\"90\",\"en1993:56\"],[\"P1\",\"70\",\"\"]]"));
        click(0, "P2: The damage");
        user.tool("Open");
        user.await("its window", () -> user.all(Shell.class).size() == 2);
        assertShown(false, "since this window was opened");
        user.select("check");
        user.type("Cycles in service", "1e6");
        user.sees("since this window was opened");
        user.act(() -> user.all(Shell.class).stream()
                .filter(shell -> shell.getText().equals("P2"))
                .forEach(Shell::close));
    }

    @Test
    void aBadCellIsNamedAndMendedInPlace() throws IOException, InterruptedException {
        Path study = pasted("name\trange\n#1\t160\n007\tabc\n", "The list is incomplete: 1 of 2");
        user.sees("1 detail(s) could not be run. The first is detail \"007\" (number 2), range:");
        click(1, "is not a number");
        user.copy("007\t240");
        user.act(() -> {
            Table cells = (Table) user.field("Details, one on each row");
            cells.setSelection(2);
            Event paste = new Event();
            paste.stateMask = SWT.MOD1;
            paste.keyCode = 'v';
            cells.notifyListeners(SWT.KeyDown, paste);
        });
        user.run("The worst detail is \"007\". The damage of 2e6 cycles is 27,");
        user.menu("File", "Save");
        assertTrue(Files.readString(study).contains("<detail name=\"#1\">"));
        user.menu("Edit", "Undo");
        user.run("The list is incomplete");
    }
}
