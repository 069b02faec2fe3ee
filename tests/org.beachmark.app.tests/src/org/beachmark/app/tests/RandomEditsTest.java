package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After any edits, undos, saves and reopenings, the form, the model, the file and a fresh run agree. */
class RandomEditsTest extends InWindow {
    private static final int STEPS = Integer.getInteger("beachmark.edits", 20);
    private static final List<String> TEXTS = List.of("2", "0.5", "12", "90", "", "1e5", "abc", "3 mm");

    private final List<String> done = new ArrayList<>();

    /** The fields of the form, with every section open. On the UI thread. */
    private static <T extends Control> List<T> fields(Class<T> type) {
        user.unfold();
        return user.all(type).stream()
                .filter(field -> field.getData(Widgets.HELP) != null)
                .toList();
    }

    /** What the form of the selected item shows. */
    private static List<String> form() {
        return user.get(() -> fields(Control.class).stream()
                .map(RandomEditsTest::content)
                .filter(text -> !text.isBlank())
                .toList());
    }

    private static String content(Control field) {
        if (field instanceof Table table) {
            return Cells.of(table);
        }
        if (field instanceof Button box) {
            return box.getText() + box.getSelection();
        }
        return field instanceof Combo combo ? combo.getText() : ((Text) field).getText();
    }

    private static int selected() {
        return user.get(() -> {
            Tree tree = user.all(Tree.class).get(0);
            return tree.getItem(0).indexOf(tree.getSelection()[0]);
        });
    }

    /** Every item's form, built from the model. */
    private static List<List<String>> forms() {
        return IntStream.range(0, user.items().size())
                .mapToObj(index -> {
                    user.select(index);
                    return form();
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"Weld life, 1", "Damage check, 2", "Bolted joint, 3"})
    void allAgree(String template, long seed) throws IOException, InterruptedException {
        Random random = new Random(seed + Long.getLong("beachmark.seed", 0));
        Path file = folder.resolve("s.beachmark");
        user.menu("File", "New Study", template);
        assertTrue(user.get(() -> user.editor().saveTo(file)));
        String opened = Files.readString(file);
        for (int step = 1; step <= STEPS; step++) {
            act(random);
            if (selected() >= 0) {
                List<String> edited = form();
                user.select(selected());
                assertEquals(edited, form(), "the form and the model after " + done);
            }
            if (step % 20 == 0) {
                opened = saveAndReopen(file, opened);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Lorries, Load model",
        "Gusset 4, Design curve",
        "Steel in air, Growth law",
        "Inspection plan of gusset 4, Question"
    })
    void aWalkThroughOtherChoicesLosesNoValue(String item, String choice) throws IOException, InterruptedException {
        Settings.put(Settings.RUN_UNASKED, "false");
        try {
            user.open(copyExample("three-span-girder"));
            user.select(item);
            List<String> before = form();
            String first = user.valueOf(choice);
            List<String> others = new ArrayList<>(user.get(() -> List.of(((Combo) user.field(choice)).getItems())));
            Collections.shuffle(others, new Random(1));
            others.add(others.size() / 2, first);
            others.forEach(other -> user.choose(choice, other));
            user.choose(choice, first);
            assertEquals(before, form());
        } finally {
            Settings.put(Settings.RUN_UNASKED, "true");
        }
    }

    private void act(Random random) {
        if (random.nextInt(3) == 0 || selected() < 0) {
            user.select(random.nextInt(user.items().size()));
        }
        int kind = random.nextInt(12);
        done.add("kind " + kind + " in item " + selected());
        switch (kind) {
            case 0, 1, 2, 3, 4 -> user.act(() -> type(random));
            case 5 ->
                user.act(() -> any(fields(Combo.class), random).ifPresent(combo -> {
                    combo.select(random.nextInt(Math.max(1, combo.getItemCount())));
                    combo.notifyListeners(SWT.Selection, new Event());
                }));
            case 6, 7 -> user.act(() -> any(fields(Table.class), random).ifPresent(table -> cell(table, random)));
            case 8 -> step(StudyDocument::canUndo, "Undo");
            case 9 -> step(StudyDocument::canRedo, "Redo");
            case 10 -> user.tool("Edit", "Duplicate");
            default -> user.menu("File", "Save");
        }
    }

    /** Most edits scale a number that is there, so that most runs have a result. */
    private static void type(Random random) {
        List<Text> all =
                fields(Text.class).stream().skip(1).filter(Text::getEditable).toList();
        if (random.nextInt(5) == 0) {
            any(all, random).ifPresent(text -> text.setText(TEXTS.get(random.nextInt(TEXTS.size()))));
        } else {
            any(
                            all.stream()
                                    .filter(text -> text.getText().matches("\\d[\\d.eE-]*"))
                                    .toList(),
                            random)
                    .ifPresent(text -> text.setText(
                            String.valueOf(Double.parseDouble(text.getText()) * (0.75 + random.nextInt(3) * 0.25))));
        }
    }

    /** Types into a cell, and at times deletes its row while it is open. */
    private static void cell(Table table, Random random) {
        Cells.open(table, random.nextInt(Math.max(1, table.getItemCount() - 1)), random.nextInt(2))
                .setText(String.valueOf(1 + random.nextInt(150)));
        Event key = new Event();
        if (random.nextBoolean()) {
            key.keyCode = SWT.DEL;
            table.notifyListeners(SWT.KeyDown, key);
        } else {
            Arrays.stream(table.getChildren()).forEach(cell -> cell.notifyListeners(SWT.FocusOut, key));
        }
    }

    private static <T> Optional<T> any(List<T> all, Random random) {
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }

    private static boolean step(Predicate<StudyDocument> possible, String command) {
        boolean can = user.get(() -> possible.test(user.editor().study().document()));
        if (can) {
            user.menu("Edit", command);
        }
        return can;
    }

    /** Returns the file as it is opened again. */
    private String saveAndReopen(Path file, String opened) throws IOException, InterruptedException {
        user.menu("File", "Save");
        String saved = Files.readString(file);
        long undone = Stream.generate(() -> step(StudyDocument::canUndo, "Undo"))
                .takeWhile(can -> can)
                .count();
        user.menu("File", "Save");
        assertEquals(opened, Files.readString(file), "all undone after " + done);
        LongStream.range(0, undone).forEach(i -> user.menu("Edit", "Redo"));
        user.menu("File", "Save");
        assertEquals(saved, Files.readString(file), "all redone after " + done);

        assertFreshRunGives(windowsRun(), file);
        List<List<String>> before = forms();
        user.menu("File", "Close");
        user.open(file);
        assertEquals(before, forms(), "the forms and the file after " + done);
        return saved;
    }

    private String windowsRun() throws IOException, InterruptedException {
        user.menu("Study", "Run");
        StudyRuns runs = user.get(() -> user.editor().study().runs());
        user.await(
                "the results",
                () -> runs.running().isEmpty()
                        && runs.current().size() == runs.items().size());
        Path json = folder.resolve("window.json");
        Files.deleteIfExists(json);
        user.act(() -> user.editor().reports().write(json, () -> {}));
        user.await("the report", () -> Files.exists(json));
        return Files.readString(json).strip();
    }

    private void assertFreshRunGives(String json, Path file) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        new org.beachmark.cli.internal.Shell(new PrintWriter(out), new PrintWriter(err), folder)
                .execute("run", file.toString(), "--json");
        if (out.toString().isEmpty()) {
            // Where nothing has a result, the command line prints only why.
            Matcher error = Pattern.compile("\"error\":\"(.*?)\",\"values\"").matcher(json);
            assertTrue(error.find() && !json.contains("\"value\":"), json + " after " + done);
            assertTrue(err.toString().contains(error.group(1).replace("\\\"", "\"")), err + " after " + done);
        } else {
            assertEquals(out.toString().strip(), json, "a fresh run and the window after " + done);
        }
    }
}
