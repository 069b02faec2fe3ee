package org.beachmark.ui.editors.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;

/**
 * The text of a table parameter as cells.
 *
 * @param width the columns that it must have; 0 for a free table, whose first row is its header
 */
record GridText(int width, List<String> comments, List<List<String>> rows) {
    private static final Pattern CLEAR_DECIMAL_COMMA =
            Pattern.compile("[-+]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,})|\\d{4,},\\d+|\\d,\\d+[eE].*)(\\s*\\p{L}.*)?");

    static GridText of(String text, int width) {
        List<String> lines = Arrays.stream(text.split(width > 0 ? "[;\\r\\n]" : "\\R"))
                .filter(line -> !line.isBlank())
                .toList();
        Predicate<String> comment = line -> width == 0 && line.strip().startsWith("#");
        String first = lines.stream().filter(comment.negate()).findFirst().orElse("");
        String separator = width > 0 ? "[,\\t]" : separatorOf(first);
        // A separator counts only with an even number of quotes after it.
        return new GridText(
                width,
                lines.stream().filter(comment).toList(),
                lines.stream()
                        .filter(comment.negate())
                        .map(line -> Arrays.stream(line.split(
                                        separator + (line.contains("\"") ? "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)" : ""),
                                        -1))
                                .map(String::strip)
                                .toList())
                        .toList());
    }

    int columns() {
        return Math.max(width, rows.stream().mapToInt(List::size).max().orElse(0));
    }

    String cell(int row, int column) {
        return row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : "";
    }

    /**
     * With a block of cells, as a spreadsheet copies them, put at a place.
     *
     * @throws InputException if they do not fit, or a comma in them could be read two ways
     */
    GridText with(int row, int column, String block) {
        List<List<String>> cells = new ArrayList<>(Arrays.stream(
                        block.replaceFirst("\\R+\\z", "").split("\\R", -1))
                .map(line ->
                        Arrays.stream(line.split("\t", -1)).map(String::strip).toList())
                .toList());
        if (width > 0) {
            cells = new ArrayList<>(numbers(cells, column));
        }
        List<List<String>> changed = new ArrayList<>(rows);
        for (int i = 0; i < cells.size(); i++) {
            while (changed.size() <= row + i) {
                changed.add(List.of());
            }
            List<String> own = new ArrayList<>(changed.get(row + i));
            own.addAll(Collections.nCopies(Math.max(0, column + cells.get(i).size() - own.size()), ""));
            for (int j = 0; j < cells.get(i).size(); j++) {
                own.set(column + j, cells.get(i).get(j));
            }
            changed.set(row + i, own);
        }
        return new GridText(width, comments, changed);
    }

    private List<List<String>> numbers(List<List<String>> cells, int column) {
        List<String> all = cells.stream().flatMap(List::stream).toList();
        if (cells.stream().anyMatch(row -> column + row.size() > width)) {
            throw new InputException(Messages.TABLE_HAS_COLUMN_S_AND_CELLS.text(width));
        }
        boolean decimalComma = all.stream().anyMatch(CLEAR_DECIMAL_COMMA.asMatchPredicate())
                && all.stream().noneMatch(cell -> cell.contains("."));
        all.stream()
                .filter(cell -> cell.contains(";") || cell.contains(",") && (!decimalComma || cell.matches(".*,.*,.*")))
                .findFirst()
                .ifPresent(cell -> {
                    throw new InputException(Messages.IS_NOT_CLEAR_WRITE_NUMBERS.text(cell));
                });
        return cells.stream()
                .map(row -> row.stream().map(cell -> cell.replace(',', '.')).toList())
                .toList();
    }

    GridText without(int[] removed) {
        Set<Integer> gone = Arrays.stream(removed).boxed().collect(Collectors.toSet());
        return new GridText(
                width,
                comments,
                IntStream.range(0, rows.size())
                        .filter(i -> !gone.contains(i))
                        .mapToObj(rows::get)
                        .toList());
    }

    /** As the parameter holds it. */
    String text() {
        int used = Math.max(
                width,
                IntStream.range(0, columns())
                                .filter(j -> IntStream.range(0, rows.size())
                                        .anyMatch(i -> !cell(i, j).isEmpty()))
                                .max()
                                .orElse(0)
                        + 1);
        String separator =
                rows.stream().flatMap(List::stream).anyMatch(cell -> cell.matches(".*[,;|\"].*")) ? "\t" : ", ";
        return Stream.concat(
                        comments.stream(),
                        IntStream.range(0, rows.size())
                                .filter(i -> rows.get(i).stream().anyMatch(cell -> !cell.isEmpty()))
                                .mapToObj(i -> IntStream.range(0, used)
                                        .mapToObj(j -> cell(i, j))
                                        .collect(Collectors.joining(separator))))
                .collect(Collectors.joining("\n"));
    }

    /** The pattern that parts the cells of a header: its first kind of separator, or else spaces before no unit. */
    private static String separatorOf(String header) {
        return Stream.of("\t", ";", ",", "|")
                .filter(header::contains)
                .findFirst()
                .map(Pattern::quote)
                .orElse("(?<=\\S) +(?![(\\[ ])");
    }
}
