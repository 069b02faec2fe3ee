package org.beachmark.ui.editors.internal.explorations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beachmark.core.internal.Question;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Term;

/** An inspection log as a table, which can be pasted, with lists that add an entry by its labels. */
public final class LogFields {
    private static final int METHOD = 3;
    private static final int DETAIL = 4;

    private final FormPage page;
    private final Question.LogEntries entries;
    private final List<String> details;
    private final Supplier<String> text;
    private final Consumer<String> change;

    public LogFields(
            FormPage page,
            Question.LogEntries entries,
            Reliability item,
            Supplier<String> text,
            Consumer<String> change) {
        this.page = page;
        this.entries = entries;
        this.details = Optional.ofNullable(item.getStructure()).stream()
                .flatMap(structure -> structure.getDetails().stream())
                .map(detail -> Studies.text(detail.getName()))
                .toList();
        this.text = text;
        this.change = change;
    }

    public void fill() {
        List<String> headings = new ArrayList<>(List.of(
                Messages.LOG_YEAR.text(),
                entries.event().label(),
                Messages.LOG_VALUE.text(),
                entries.method().label()));
        if (!details.isEmpty()) {
            headings.add(Messages.LOG_DETAIL.text());
        }
        page.grid(
                Messages.LOG_ENTRIES.text(),
                headings,
                String.join("\n", lines().stream().map(this::inColumns).toList()),
                change);
        page.pick(
                Messages.ADD_ENTRY.text(),
                terms(entries.event()),
                "",
                event -> change.accept(String.join("\n", append(lines(), ", " + event))));
        page.pick(Messages.METHOD_OF_LAST.text(), terms(entries.method()), "", method -> setInLast(METHOD, method));
        if (!details.isEmpty()) {
            List<Term> names =
                    details.stream().map(name -> new Term(name, name)).toList();
            page.pick(
                    Messages.DETAIL_OF_LAST.text(),
                    new Term("", "").before(new Term("*", Messages.ALL_DETAILS.text()).before(names)),
                    "",
                    name -> setInLast(DETAIL, name));
        }
    }

    private static List<Term> terms(Parameter<String> choice) {
        return new Term("", "").before(Term.optionsOf(choice, (ChoiceType) choice.type()));
    }

    private static List<String> append(List<String> lines, String line) {
        return Stream.concat(lines.stream(), Stream.of(line)).toList();
    }

    private List<String> lines() {
        return Arrays.stream(text.get().split("[;\\r\\n]"))
                .filter(line -> !line.isBlank())
                .toList();
    }

    private void setInLast(int column, String cell) {
        List<String> lines = lines();
        List<String> cells = cellsOf(lines.isEmpty() ? "" : lines.get(lines.size() - 1));
        if (column == METHOD) {
            cells.set(METHOD, cell);
        } else {
            cells.subList(DETAIL, cells.size()).clear();
            cells.add(cell);
        }
        change.accept(String.join(
                "\n", append(lines.subList(0, Math.max(0, lines.size() - 1)), String.join(", ", cells))));
    }

    private String inColumns(String line) {
        return String.join(", ", cellsOf(line));
    }

    /** A typed line may leave out the value and the method. Here each has its cell. */
    private List<String> cellsOf(String line) {
        Deque<String> typed = new ArrayDeque<>(
                Arrays.stream(line.split("[,\\t]", -1)).map(String::strip).toList());
        List<String> cells = new ArrayList<>(List.of(typed.removeFirst(), typed.isEmpty() ? "" : typed.removeFirst()));
        boolean valued = entries.valued().contains(cells.get(1).toLowerCase(Locale.ROOT));
        cells.add(take(typed, cell -> valued || cell.isEmpty() || details.isEmpty() && !isMethod(cell)));
        cells.add(take(typed, cell -> cell.isEmpty() || isMethod(cell) || details.isEmpty()));
        typed.stream().filter(cell -> !cell.isEmpty()).forEach(cells::add);
        return cells;
    }

    private boolean isMethod(String cell) {
        return ((ChoiceType) entries.method().type()).options().stream().anyMatch(cell::equalsIgnoreCase);
    }

    private static String take(Deque<String> typed, Predicate<String> fits) {
        return !typed.isEmpty() && fits.test(typed.getFirst()) ? typed.removeFirst() : "";
    }
}
