package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.ui.help.internal.ManualHandler;
import org.beachmark.ui.help.internal.ManualWindow;
import org.beachmark.ui.help.internal.pages.Block;
import org.beachmark.ui.help.internal.pages.Chapter;
import org.beachmark.ui.help.internal.pages.Manual;
import org.beachmark.ui.help.internal.pages.Page;
import org.beachmark.ui.help.internal.pages.Place;
import org.beachmark.ui.help.internal.pages.Topics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The manual in its window: on the project's own pages, and on a few written here. */
class ManualTest extends InWindow {
    private static final Path DOCS = Path.of(System.getProperty("beachmark.checkout"), "docs");
    private static final String FILLER = "A paragraph that takes up room.\n\n".repeat(60);

    @BeforeEach
    void writePages() throws IOException {
        System.setProperty("beachmark.docs", DOCS.toString());
        Files.createDirectories(folder.resolve("theory"));
        Files.createDirectories(folder.resolve("ja"));
        Files.writeString(
                folder.resolve("start.md"),
                "# Start\n\n" + FILLER + "## Links\n\nSee [the toes](theory/welds.md#weld-toes), [the web]"
                        + "(https://example.invalid/a.md) and [a file](../outside.md).\n\n![Gone](gone.png)\n\n"
                        + FILLER);
        Files.writeString(
                folder.resolve("theory/welds.md"),
                "# Welds\n\nA gusset.\n\n" + FILLER + "## Weld `toes`\n\nA GUSSET and its toe.\n\n" + FILLER);
        Files.writeString(folder.resolve("ja/start.md"), "# はじめに\n\n疲労\nき裂\n\n## リンク\n\n[溶接](../theory/welds.md)\n");
    }

    @AfterEach
    void closeTheManual() {
        user.act(() -> windows().forEach(Shell::close));
    }

    private static List<Shell> windows() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(ManualWindow::isShownIn)
                .toList();
    }

    private static Stream<Control> below(Control control) {
        Control[] children = control instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Stream.of(children).flatMap(ManualTest::below));
    }

    private static <T> List<T> all(Class<T> type) {
        return below(windows().get(0)).filter(type::isInstance).map(type::cast).toList();
    }

    private static StyledText page() {
        return all(StyledText.class).get(0);
    }

    private static String topLine() {
        return user.get(() -> page().getLine(page().getLineIndex(2)));
    }

    private static String status() {
        return user.get(() -> all(Text.class).get(1).getText());
    }

    private static void open(Path docs, String address) {
        user.act(() -> new ManualWindow(null, new Manual(docs, Locale.ENGLISH), Place.of(address)));
    }

    private static void click(String words) {
        user.act(() -> {
            Point at = page().getLocationAtOffset(page().getText().indexOf(words));
            Event event = new Event();
            event.button = 1;
            event.x = at.x + 2;
            event.y = at.y + 4;
            page().notifyListeners(SWT.MouseUp, event);
        });
    }

    private static void press(int button) {
        user.act(() -> all(Button.class).get(button).notifyListeners(SWT.Selection, new Event()));
    }

    private static void pick(TreeItem item) {
        Event event = new Event();
        event.item = item;
        item.getParent().notifyListeners(SWT.Selection, event);
    }

    @Test
    void theHelpMenuOpensTheTutorialAndTheManualInOneWindow() {
        user.menu("Help", "Tutorial");
        assertEquals("Tutorial", topLine());
        user.act(() ->
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().forceActive());
        user.menu("Help", "Manual");
        assertEquals(1, user.get(() -> windows().size()));
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        assertEquals("F1", user.get(() -> keys.getBestActiveBindingFormattedFor("org.beachmark.ui.help.manual")));
    }

    @Test
    void theNearestTopicAboveTheFocusPicksThePage() {
        user.act(() -> {
            Shell form = new Shell();
            Composite section = new Composite(form, SWT.NONE);
            Text field = new Text(section, SWT.NONE);
            assertEquals(Place.of("workbench.md"), ManualHandler.place(field));
            form.setData("org.beachmark.help", "sweep");
            assertEquals(Place.of("studies.md#sweeps"), ManualHandler.place(field));
            section.setData("org.beachmark.help", "curve/detail");
            assertEquals(Place.of("details.md"), ManualHandler.place(field));
            section.setData("org.beachmark.help", "rule/com.example.myrule");
            assertEquals(Place.of("theory/damage.md#rules"), ManualHandler.place(field));
            form.dispose();
        });
    }

    @Test
    void everyTopicLeadsToAHeadingOfTheManual() throws IOException {
        Properties topics = new Properties();
        try (InputStream in = Topics.class.getResourceAsStream("topics.properties")) {
            topics.load(in);
        }
        Manual manual = new Manual(DOCS, Locale.ENGLISH);
        for (String topic : topics.stringPropertyNames()) {
            Place place = Topics.place(topic);
            assertTrue(Files.exists(DOCS.resolve(place.page())), topic);
            assertEquals(place.anchor().isEmpty(), manual.block(place) == 0, topic);
        }
    }

    @Test
    void aLinkLeadsToItsAnchorAndBackReturnsToThePlaceLeft() {
        open(folder, "start.md#links");
        assertEquals("Links", topLine());
        click("the toes");
        assertEquals("Weld toes", topLine());
        press(0);
        assertEquals("Links", topLine());
        assertFalse(user.get(() -> all(Button.class).get(0).isEnabled()));
        press(1);
        assertEquals("Weld toes", topLine());
    }

    @Test
    void whatLiesOutsideOrIsMissingIsNamedAndNotOpened() {
        open(folder, "start.md#links");
        click("the web");
        assertEquals("This link leaves the manual, and is not opened: https://example.invalid/a.md", status());
        click("a file");
        assertTrue(status().endsWith("not opened: ../outside.md"));
        assertEquals("Links", topLine());
        assertTrue(user.get(() -> page().getText()).contains("The picture gone.png cannot be shown."));
        closeTheManual();
        open(folder, "gone.md");
        assertTrue(topLine().contains("gone.md cannot be read"));
    }

    @Test
    void aSearchFindsTheSectionsWithAllItsWordsAndMarksThem() throws InterruptedException {
        open(folder, "start.md");
        user.act(() -> all(Text.class).get(0).setText("gusset"));
        user.await("two sections", () -> status().equals("Sections found: 2"));
        user.act(() -> all(Text.class).get(0).setText("gusset rivet"));
        user.await("none", () -> status().equals("No section holds all of these words."));
        user.act(() -> {
            all(Text.class).get(0).setText("gusset\u3000toe");
            all(Text.class).get(0).notifyListeners(SWT.DefaultSelection, new Event());
        });
        assertEquals("Weld toes", topLine());
        assertEquals(
                "Weld toes",
                user.get(() -> all(Tree.class).get(0).getItem(0).getItem(0).getText()));
        assertNotNull(
                user.get(() -> page().getStyleRangeAtOffset(page().getText().indexOf("GUSSET")).background));
    }

    @Test
    void linksTurnLightWhenThePageTurnsDark() throws InterruptedException {
        open(folder, "start.md#links");
        IntSupplier green = () -> page().getStyleRangeAtOffset(page().getText().indexOf("the toes"))
                .foreground
                .getGreen();
        user.act(() -> page().setBackground(new Color(255, 255, 255)));
        user.await("dark links", () -> green.getAsInt() < 128);
        user.act(() -> page().setBackground(new Color(30, 30, 30)));
        user.await("light links", () -> green.getAsInt() > 128);
        assertEquals("Links", topLine());
    }

    @Test
    void japaneseTakesATranslatedPageAndMarksAnEnglishOne() {
        Manual manual = new Manual(folder, Locale.JAPANESE);
        Page start = manual.page("start.md");
        assertEquals("はじめに", start.title());
        assertEquals("疲労き裂", start.blocks().get(1).texts().get(0).text());
        assertEquals(2, manual.block(Place.of("start.md#links")));
        assertEquals(Optional.of(Place.of("start.md#リンク")), manual.follow(start, "#リンク"));
        assertEquals(Optional.of(Place.of("theory/welds.md")), manual.follow(start, "../theory/welds.md"));
        assertInstanceOf(
                Block.Box.class, manual.page("theory/welds.md").blocks().get(0));
        assertInstanceOf(
                Block.Heading.class,
                new Manual(folder, Locale.GERMAN)
                        .page("theory/welds.md")
                        .blocks()
                        .get(0));
    }

    @Test
    void everyPageIsInTheContentsWithItsPicturesAndWithTablesThatKeepTheirColumns() throws IOException {
        List<Page> pages = Chapter.of(new Manual(DOCS, Locale.ENGLISH)).stream()
                .flatMap(chapter -> chapter.pages().stream())
                .toList();
        try (Stream<Path> files = Files.walk(DOCS)) {
            assertEquals(
                    files.filter(file -> file.toString().endsWith(".md") && !file.startsWith(DOCS.resolve("ja")))
                            .count(),
                    pages.size());
        }
        open(DOCS, "workbench.md");
        user.act(() -> eachPage(item -> {
            pick(item);
            StyledText text = page();
            assertEquals(item.getText(), text.getLine(0));
            assertFalse(text.getText().matches("(?s).*The picture \\S+ cannot be shown.*"), item.getText());
            IntStream.range(0, text.getLineCount())
                    .filter(line -> text.getLineTabStops(line) != null && text.getLineTabStops(line).length > 1)
                    .forEach(line -> assertLastCellAtItsStop(text, line));
        }));
    }

    private static void eachPage(Consumer<TreeItem> action) {
        Arrays.stream(all(Tree.class).get(0).getItems())
                .flatMap(chapter -> Arrays.stream(chapter.getItems()))
                .forEach(action);
    }

    /** A cell that ran over its column would push the last one to a later stop, or onto another line. */
    private static void assertLastCellAtItsStop(StyledText text, int line) {
        String row = text.getLine(line);
        int[] stops = text.getLineTabStops(line);
        int start = text.getOffsetAtLine(line);
        int x = text.getLocationAtOffset(start + row.lastIndexOf('\t') + 1).x - text.getLocationAtOffset(start).x;
        assertEquals(stops[stops.length - 2], x, 1, row);
    }
}
