package org.beachmark.ui.editors.internal.explorations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Detail;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.structures.DetailTable;
import org.beachmark.runtime.internal.structures.InputHeading;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Term;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.GridField;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;

/** The details of a structure as a table, which is typed, pasted from a spreadsheet or read from a file. */
record StructureFields(FormPage page, ExplorationFields shared, StudyDocument document, Structure structure) {
    void fill() {
        GridField grid = page.cells(Messages.DETAILS.text(), cells(), this::store, this::paste);
        grid.labelHeadings(this::labelOf);
        Widgets.menuTool(grid.tools(), Messages.ADD_COLUMN.text(), menu -> columns(menu, grid));
        shared.remark("", Messages.HEADINGS_NAME_INPUTS.text());
        page.button(
                Messages.READ_DETAILS_FROM_FILE.text(),
                () -> Dialogs.fileToRead(page.shell(), document.folder(), "*.csv;*.txt;*.xlsx", "*")
                        .ifPresent(this::read));
    }

    /** A heading that is the path or the name of just one input shows as that input's label. */
    private String labelOf(String text) {
        InputHeading heading = InputHeading.of(text);
        List<Previews.Input> named = shared.inputs().stream()
                .filter(input -> heading.among(
                                List.of(input.path(), input.parameter().name()))
                        .isPresent())
                .toList();
        return named.size() == 1 ? new InputHeading(named.get(0).parameter().label(), heading.unit()).text() : text;
    }

    /** The analysis's inputs by their labels, a menu for each slot. */
    private void columns(Menu menu, GridField grid) {
        Map<Slot, Menu> menus = new EnumMap<>(Slot.class);
        for (Previews.Input input : shared.inputs()) {
            InputHeading heading =
                    new InputHeading(input.path(), Term.unitOf(input.parameter().type()));
            Widgets.entry(
                    menus.computeIfAbsent(input.slot(), slot -> Widgets.submenu(menu, slot.label())),
                    Term.labelOf(input.parameter()),
                    () -> grid.addColumn(heading.text()));
        }
    }

    private List<List<String>> cells() {
        List<Job.Row> rows = Jobs.rows(structure);
        // A row holds no empty cells, so a heading that is new goes after the one before it in its row.
        List<String> headings = new ArrayList<>();
        for (Job.Row row : rows) {
            int next = 0;
            for (String heading : row.cells().keySet()) {
                if (!headings.contains(heading)) {
                    headings.add(next, heading);
                }
                next = headings.indexOf(heading) + 1;
            }
        }
        List<List<String>> cells = new ArrayList<>(List.of(led(Messages.NAME.text(), headings.stream())));
        rows.forEach(row -> cells.add(led(
                row.name(), headings.stream().map(heading -> row.cells().getOrDefault(heading, "")))));
        return cells;
    }

    private static List<String> led(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).toList();
    }

    /** A column whose heading is missing or taken gets one that names no input, so the run points it out. */
    private void store(List<List<String>> cells) {
        List<String> headings = new ArrayList<>();
        for (int column = 1; column < cells.stream().mapToInt(List::size).max().orElse(0); column++) {
            String typed = column < cells.get(0).size() ? cells.get(0).get(column) : "";
            headings.add(
                    typed.isEmpty() || headings.contains(typed)
                            ? Messages.COLUMN_NUMBER.text(typed, column + 1).strip()
                            : typed);
        }
        List<Detail> details = new ArrayList<>();
        for (List<String> row : cells.subList(Math.min(1, cells.size()), cells.size())) {
            Map<String, String> filled = new LinkedHashMap<>();
            IntStream.range(1, row.size())
                    .filter(i -> !row.get(i).isEmpty())
                    .forEach(i -> filled.put(headings.get(i - 1), row.get(i)));
            if (row.stream().anyMatch(cell -> !cell.isEmpty())) {
                details.add(Studies.detail(row.get(0), filled));
            }
        }
        replace(details);
    }

    private void replace(List<Detail> details) {
        structure.getDetails().clear();
        structure.getDetails().addAll(details);
    }

    private void paste(String text) {
        if (!text.isBlank()) {
            take(() -> DetailTable.typed(text, document.catalog()), document.folder());
        }
    }

    private void read(Path file) {
        Path home = DataFiles.folderOf(file);
        take(
                () -> DetailTable.read(
                        new DetailTable.Source(home, file.toString(), Map.of(), List.of()), document.catalog()),
                home);
    }

    /** A row that cannot be read would lose its cells, so then nothing is taken. */
    private void take(Supplier<DetailTable> reading, Path home) {
        Shell shell = page.shell();
        Dialogs.attempt(shell, Messages.DETAILS_WERE_NOT_TAKEN.text(), () -> {
            DetailTable table = reading.get();
            List<Detail> details = new ArrayList<>();
            for (Job.Row row : table.rowsMoved(home, document.folder(), document.catalog())) {
                if (!row.fault().isEmpty()) {
                    throw new InputException(row.place() + ": " + row.fault());
                }
                details.add(Studies.detail(row.name(), row.cells()));
            }
            document.edit(() -> replace(details));
            List<String> warnings = table.reading().warnings();
            if (!warnings.isEmpty()) {
                Dialogs.tell(shell, MessageDialog.WARNING, Messages.DETAILS.text(), String.join("\n\n", warnings));
            }
        });
    }
}
