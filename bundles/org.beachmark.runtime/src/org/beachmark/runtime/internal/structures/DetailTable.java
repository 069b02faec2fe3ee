package org.beachmark.runtime.internal.structures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.files.FileNames;
import org.beachmark.runtime.internal.jobs.Job;

/**
 * The rows of a table of details, as the file readers give them.
 *
 * @param headings those of the columns that hold anything, after the first
 * @param rows with their cells by the texts of those headings
 * @param reading the warnings and the account of the file
 */
public record DetailTable(List<InputHeading> headings, List<Job.Row> rows, Result reading) {
    private static final Parameter<String> FILE = Parameter.of("table", "", TextType.FILE, "");
    private static final Parameter<String> TYPED = Parameter.of("table", "", TextType.TABLE, "");

    /** The readers' parameter that has no use here, since the header is found by its headings. */
    private static final String DATA_LINE = "data-line";

    /** A usual heading for the names, which is also that of an input. */
    private static final String DETAIL = "detail";

    /**
     * Where a table is, and how it is read.
     *
     * @param options texts for the readers' parameters, such as "sheet"
     * @param notes the headings of further columns that set no input
     */
    public record Source(Path folder, String file, Map<String, String> options, List<String> notes) {}

    /** The readers' parameters that bear on such a table. */
    public static List<Parameter<?>> options(Catalog catalog) {
        return catalog.readers().stream()
                .flatMap(reader -> reader.parameters().stream())
                .filter(parameter -> !parameter.name().equals(DATA_LINE))
                .toList();
    }

    /** Reads a file. The paths in its cells are left as they are, relative to it. */
    public static DetailTable read(Source source, Catalog catalog) {
        SafeFiles.checkReadable(
                SafeFiles.resolve(source.folder(), source.file()), source.file(), Messages.TABLE_OF_DETAILS.text());
        return read(FILE, source, catalog);
    }

    /** Reads cells that were copied from a spreadsheet. */
    public static DetailTable typed(String text, Catalog catalog) {
        // A parameter's text is stripped, so an empty cell at either end is put in quotes.
        String table = text.startsWith("\t") ? "\"\"" + text : text;
        return read(
                TYPED,
                new Source(Path.of(""), table.replaceFirst("\\t\\R*\\z", "\t\"\""), Map.of(), List.of()),
                catalog);
    }

    private static DetailTable read(Parameter<String> file, Source source, Catalog catalog) {
        List<Parameter<?>> parameters = new ArrayList<>(options(catalog));
        parameters.add(file);
        Map<String, String> texts = new HashMap<>(source.options());
        texts.put(file.name(), source.file());
        TableContext context = new TableContext(Values.parse(parameters, texts), new InputNames(catalog));
        try (DataTable table = DataFiles.open(catalog.readers(), source.folder(), file, context)) {
            List<InputHeading> headings = headings(table, source.notes());
            List<Job.Row> rows = new ArrayList<>();
            while (table.next()) {
                rows.add(row(table, headings));
            }
            if (rows.isEmpty()) {
                throw new InputException(Messages.HAS_NO_ROWS.text(table.name()));
            }
            account(table, headings, rows, context);
            List<InputHeading> named = headings.stream()
                    .skip(1)
                    .filter(heading -> !heading.name().isEmpty())
                    .toList();
            return new DetailTable(named, rows, context.remarks());
        }
    }

    private static List<InputHeading> headings(DataTable table, List<String> notes) {
        List<InputHeading> headings = new ArrayList<>();
        table.columns().forEach(column -> headings.add(new InputHeading(column.name(), column.unit())));
        List<String> names = headings.stream().map(InputHeading::name).toList();
        for (String note : notes) {
            InputHeading wanted = InputHeading.of(note);
            int index = names.indexOf(wanted.among(names)
                    .orElseThrow(() -> new InputException(
                            "notes", Messages.HAS_NO_COLUMN.text(table.name(), note, wanted.nearest(names)))));
            InputHeading found = headings.get(index);
            headings.set(
                    index, found.isNote() ? found : new InputHeading(InputHeading.NOTE + found.name(), found.unit()));
        }
        for (int i = 1; i < names.size(); i++) {
            int last = names.lastIndexOf(names.get(i));
            if (last > i && !names.get(i).isEmpty()) {
                throw new InputException(Messages.HEADS_TWO_COLUMNS.text(table.name(), names.get(i), i + 1, last + 1));
            }
        }
        return headings;
    }

    private static Job.Row row(DataTable table, List<InputHeading> headings) {
        Map<String, String> cells = new LinkedHashMap<>();
        String fault = "";
        try {
            for (int i = 1; i < headings.size(); i++) {
                String cell = table.text(i);
                if (!cell.isEmpty() && headings.get(i).name().isEmpty()) {
                    throw new InputException(Messages.CELL_HAS_NO_HEADING.text(cell, i + 1));
                }
                if (!cell.isEmpty()) {
                    cells.put(headings.get(i).text(), cell);
                }
            }
        } catch (InputException e) {
            fault = e.getMessage();
        }
        return new Job.Row(table.text(0), table.place(), cells, List.of(), fault);
    }

    private static void account(
            DataTable table, List<InputHeading> headings, List<Job.Row> rows, TableContext context) {
        Account account = new Account(table, context);
        account.use(0, Messages.NAMES_OF_DETAILS.text(), "");
        String first = headings.get(0).name();
        if (context.isInput(first) && !first.equalsIgnoreCase(DETAIL)) {
            account.doubt(Messages.FIRST_COLUMN_ONLY_NAMES.text(first));
        }
        for (int i = 1; i < headings.size(); i++) {
            InputHeading heading = headings.get(i);
            if (heading.isNote()) {
                account.use(i, Messages.A_NOTE.text(), "");
            } else if (rows.stream().anyMatch(row -> row.cells().containsKey(heading.text()))) {
                account.use(i, Messages.AN_INPUT.text(), heading.unit());
            }
        }
        account.reportEach(
                table.name(), rows.stream().filter(row -> row.fault().isEmpty()).count());
    }

    /** Its rows, with the paths in their cells read against another folder. */
    public List<Job.Row> rowsMoved(Path from, Path to, Catalog catalog) {
        InputNames names = new InputNames(catalog);
        return rows.stream()
                .map(row -> {
                    Map<String, String> cells = new LinkedHashMap<>(row.cells());
                    cells.replaceAll(
                            (heading, cell) -> names.isPath(heading, cell) ? FileNames.allMoved(cell, from, to) : cell);
                    return new Job.Row(row.name(), row.place(), cells, row.warnings(), row.fault());
                })
                .toList();
    }
}
