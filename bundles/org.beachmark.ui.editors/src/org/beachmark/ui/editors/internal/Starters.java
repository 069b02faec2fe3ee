package org.beachmark.ui.editors.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.DataFiles;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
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

/** The ways to begin: templates, examples and recent files. */
public final class Starters {
    /** One way: its name, a line about it, and what it opens. */
    record Starter(String name, String remark, Supplier<StudyInput> input) {
        void open(IWorkbenchPage page) {
            StudyEditor.open(page, input.get());
        }
    }

    private Starters() {}

    static List<Starter> templates() {
        return List.of(
                template("Weld life", "How long until a crack grows through a weld?"),
                template("Bolted joint", "The stress at the hole, and life against pretension."),
                template("S-N tests", "A line, a strength and a category from your tests."),
                template("Damage check", "A spectrum on a standard's design curve."),
                template("Plastic fatigue", "A member that yields under random shaking."),
                template("Inspection plan", "When must a crack be looked for?"),
                template("Empty study", "Add the items yourself."));
    }

    private static Starter template(String name, String remark) {
        return new Starter(name, remark, () -> {
            try {
                java.net.URL entry = org.osgi.framework.FrameworkUtil.getBundle(Starters.class)
                        .getEntry("templates/" + name.toLowerCase(Locale.ROOT).replace(' ', '-') + StudyFile.EXTENSION);
                Path source = new File(FileLocator.toFileURL(entry).getPath()).toPath();
                return new StudyInput(
                        StudyInput.Origin.TEMPLATE, source, Path.of("").toAbsolutePath(), Optional.empty());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Each opens as a copy, so the shipped ones stay as they are. The start script names their folder. */
    static List<Starter> examples() {
        File[] files = new File(System.getProperty("beachmark.examples", "examples"))
                .listFiles((parent, name) -> name.endsWith(StudyFile.EXTENSION));
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .sorted()
                        .map(File::toPath)
                        .map(file -> new Starter(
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

    static List<Starter> recent() {
        return Settings.recent().stream()
                .map(file -> new Starter(
                        file.getFileName().toString(), file.getParent().toString(), () -> StudyInput.of(file)))
                .toList();
    }

    /** At the start: what a crash left, then the study named, or else the welcome page. */
    public static void begin(IWorkbenchPage page, Optional<Path> study) {
        study.ifPresentOrElse(file -> StudyEditor.open(page, file), () -> WelcomePage.open(page));
        Recovery.orphans().forEach(input -> StudyEditor.open(page, input));
    }

    /** One of the lists as entries of the File menu, by the id of its contribution. */
    public static final class Entries extends org.eclipse.ui.actions.CompoundContributionItem {
        @Override
        @NonNullByDefault({})
        protected IContributionItem[] getContributionItems() {
            List<Starter> starters =
                    getId().endsWith("templates") ? templates() : getId().endsWith("examples") ? examples() : recent();
            return starters.stream()
                    .map(starter -> new ActionContributionItem(
                            new Action(Widgets.literal(starter.name())
                                    + (starter.name().contains("@") ? "\t" : "")) {
                                @Override
                                public void run() {
                                    starter.open(PlatformUI.getWorkbench()
                                            .getWorkbenchWindows()[0]
                                            .getActivePage());
                                }
                            }))
                    .toArray(IContributionItem[]::new);
        }
    }
}
