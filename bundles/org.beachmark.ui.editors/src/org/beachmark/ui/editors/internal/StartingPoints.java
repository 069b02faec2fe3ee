package org.beachmark.ui.editors.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.core.InputException;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.Recovery;
import org.beachmark.ui.editors.internal.document.StudyInput;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The ways to begin: templates, examples and recent files. */
public final class StartingPoints {
    private static final String OPEN = "open";

    /** One way: its name, a line about it, and what it opens. */
    record Entry(String name, String remark, Supplier<StudyInput> input) {
        void open(IWorkbenchPage page) {
            StudyEditor.open(page, input.get());
        }
    }

    private StartingPoints() {}

    static List<Entry> templates() {
        return List.of(
                template("weld-life", Messages.WELD_LIFE.text(), Messages.HOW_LONG_UNTIL_CRACK_GROWS.text()),
                template("bolted-joint", Messages.BOLTED_JOINT.text(), Messages.STRESS_AT_HOLE_AND_LIFE_AGAINST.text()),
                template("s-n-tests", Messages.S_N_TESTS.text(), Messages.LINE_STRENGTH_AND_CATEGORY.text()),
                template("damage-check", Messages.DAMAGE_CHECK.text(), Messages.SPECTRUM_ON_STANDARD_DESIGN.text()),
                template(
                        "plastic-fatigue",
                        Messages.PLASTIC_FATIGUE.text(),
                        Messages.MEMBER_THAT_YIELDS_UNDER_RANDOM.text()),
                template("inspection-plan", Messages.INSPECTION_PLAN.text(), Messages.WHEN_MUST_CRACK_BE_LOOKED.text()),
                template("empty-study", Messages.EMPTY_STUDY.text(), Messages.ADD_ITEMS_YOURSELF.text()));
    }

    private static Entry template(String file, String name, String remark) {
        return new Entry(name, remark, () -> {
            try {
                java.net.URL entry = org.osgi.framework.FrameworkUtil.getBundle(StartingPoints.class)
                        .getEntry("templates/" + file + StudyFile.EXTENSION);
                Path source = new File(FileLocator.toFileURL(entry).getPath()).toPath();
                return new StudyInput(
                        StudyInput.Origin.TEMPLATE, source, Path.of("").toAbsolutePath(), Optional.empty());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Each opens as a copy, so the shipped ones stay as they are. The start script names their folder. */
    static List<Entry> examples() {
        File[] files = new File(System.getProperty("beachmark.examples", "examples"))
                .listFiles((parent, name) -> name.endsWith(StudyFile.EXTENSION));
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .sorted()
                        .map(File::toPath)
                        .map(file -> new Entry(
                                titleOf(file),
                                "",
                                () -> new StudyInput(
                                        StudyInput.Origin.EXAMPLE, file, DataFiles.folderOf(file), Optional.empty())))
                        .toList();
    }

    private static String titleOf(Path file) {
        try {
            return Studies.title(StudyFile.load(file, file.toString()));
        } catch (InputException e) {
            return file.getFileName().toString();
        }
    }

    static List<Entry> recent() {
        return Settings.recent().stream()
                .map(file -> new Entry(
                        file.getFileName().toString(), file.getParent().toString(), () -> StudyInput.of(file)))
                .toList();
    }

    /** At the start: the study named, or else those last open, or else the welcome page; then what a crash left. */
    public static void begin(IWorkbenchPage page, Optional<Path> study) {
        Settings.upgrade();
        List<StudyInput> recovered = Recovery.orphans();
        List<Path> last = Settings.store().getBoolean(Settings.REOPEN) ? Settings.files(OPEN) : List.of();
        List<Path> files = study.map(List::of).orElse(last);
        if (files.isEmpty()) {
            WelcomePage.open(page);
        }
        files.stream()
                .filter(file ->
                        recovered.stream().noneMatch(input -> input.file().equals(Optional.of(file.toAbsolutePath()))))
                .forEach(file -> StudyEditor.open(page, file));
        recovered.forEach(input -> StudyEditor.open(page, input));
    }

    /** At the end: keeps the files of the open studies for the next start, the one in front last. */
    public static void end(IWorkbenchPage page) {
        Optional<OpenStudy> front = OpenStudy.in(page.getActiveEditor());
        Settings.putFiles(
                OPEN,
                OpenStudy.all().stream()
                        .sorted(Comparator.comparing(study -> front.equals(Optional.of(study))))
                        .flatMap(study -> study.document().file().stream()));
    }

    /** The templates in the File menu. */
    public static final class Templates extends Entries {
        @Override
        List<Entry> entries() {
            return templates();
        }
    }

    /** The examples in the File menu. */
    public static final class Examples extends Entries {
        @Override
        List<Entry> entries() {
            return examples();
        }
    }

    /** The recent files in the File menu. */
    public static final class Recent extends Entries {
        @Override
        List<Entry> entries() {
            return recent();
        }
    }

    /** One of the lists as entries of a menu. */
    abstract static class Entries extends CompoundContributionItem {
        abstract List<Entry> entries();

        @Override
        @NonNullByDefault({})
        protected IContributionItem[] getContributionItems() {
            return entries().stream()
                    .map(point -> new ActionContributionItem(
                            new Action(Widgets.literal(point.name())
                                    + (point.name().contains("@") ? "\t" : "")) {
                                @Override
                                public void run() {
                                    point.open(PlatformUI.getWorkbench()
                                            .getWorkbenchWindows()[0]
                                            .getActivePage());
                                }
                            }))
                    .toArray(IContributionItem[]::new);
        }
    }
}
