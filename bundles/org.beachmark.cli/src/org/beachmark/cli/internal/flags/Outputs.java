package org.beachmark.cli.internal.flags;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.report.internal.Report;
import org.beachmark.report.internal.XlsxReport;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.eclipse.emf.ecore.EAttribute;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * What --json, --report, --xlsx and the flags of the title block ask for.
 *
 * @param titleBlock the texts that were typed, by the attributes of a study that hold them
 */
public record Outputs(
        boolean json, Optional<Path> report, Optional<Path> workbook, Map<EAttribute, String> titleBlock) {
    /** The study's attributes that make the title block. Each has a flag of its name. */
    public static List<EAttribute> titleFields() {
        return List.of(
                StudyPackage.Literals.STUDY__PROJECT,
                StudyPackage.Literals.STUDY__AUTHOR,
                StudyPackage.Literals.STUDY__CHECKER,
                StudyPackage.Literals.STUDY__REVISION,
                StudyPackage.Literals.STUDY__DATE);
    }

    /** Adds the flags. Call it after those of the contributions, since a plug-in's parameter keeps its name. */
    public static void declare(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("--json")
                .description(Messages.PRINTS_JSON_IN_PLACE_OF_TEXT.text())
                .build());
        Specs.flag(spec, "report", "FILE", Messages.ALSO_WRITES_REPORT_WITH_CHARTS.text());
        unlessTaken(spec, "xlsx", "FILE", Messages.ALSO_WRITES_TABLES.text());
        unlessTaken(spec, "project", "TEXT", Messages.PROJECT_HELP.text());
        unlessTaken(spec, "author", "NAME", Messages.AUTHOR_HELP.text());
        unlessTaken(spec, "checker", "NAME", Messages.CHECKER_HELP.text());
        unlessTaken(spec, "revision", "TEXT", Messages.REVISION_HELP.text());
        unlessTaken(spec, "date", "TEXT", Messages.DATE_HELP.text());
    }

    /** Adds --master, for a command whose work falls into tasks. */
    public static void declareMaster(CommandSpec spec) {
        unlessTaken(spec, "master", "URL", Messages.MASTER_HELP.text());
    }

    /** The cluster that was asked for, if any. */
    public static Optional<String> master(ParseResult arguments) {
        return typed(arguments).contains("master") ? Specs.value(arguments, "master") : Optional.empty();
    }

    private static void unlessTaken(CommandSpec spec, String name, String label, String help) {
        if (spec.findOption("--" + name) == null) {
            spec.addOption(OptionSpec.builder("--" + name)
                    .type(String.class)
                    .paramLabel(label)
                    .description(help)
                    .userObject(Outputs.class)
                    .build());
        }
    }

    /** The names of the flags that were typed for the workbook, the title block and the cluster. */
    public static List<String> typed(ParseResult arguments) {
        return arguments.matchedOptions().stream()
                .filter(option -> Outputs.class.equals(option.userObject()))
                .map(option -> option.longestName().substring(2))
                .toList();
    }

    /** Reads the flags. A file that could not be written is refused now, and not after a long run. */
    public static Outputs of(ParseResult arguments, Terminal terminal, Consumer<Path> checkNotInput) {
        Optional<Path> report = target(arguments, "report", terminal, file -> {
            checkNotInput.accept(file);
            if (file.toString().matches("(?i).*\\.(csv|txt|md|json|docx|xlsx|beachmark)")) {
                throw new InputException(Messages.WOULD_HOLD_HTML_GIVE_NAME.text(file));
            }
        });
        List<String> typed = typed(arguments);
        Optional<Path> workbook = typed.contains("xlsx")
                ? target(arguments, "xlsx", terminal, checkNotInput.andThen(endingIn(".xlsx")))
                : Optional.empty();
        boolean shown = report.isPresent() || workbook.isPresent() || arguments.hasMatchedOption("--save");
        Map<EAttribute, String> block = new LinkedHashMap<>();
        for (EAttribute field : titleFields()) {
            if (typed.contains(field.getName())) {
                if (!shown) {
                    throw new InputException(Messages.NEEDS_A_TITLE_BLOCK.text(field.getName()));
                }
                block.put(field, Specs.value(arguments, field.getName()).orElseThrow());
            }
        }
        return new Outputs(arguments.hasMatchedOption("--json"), report, workbook, Collections.unmodifiableMap(block));
    }

    /** The file that a flag asks to have written, checked. */
    public static Optional<Path> target(ParseResult arguments, String flag, Terminal terminal, Consumer<Path> check) {
        return Specs.value(arguments, flag).map(typed -> {
            try {
                Path file = terminal.path(typed);
                check.accept(file);
                SafeFiles.checkWritable(file);
                return file;
            } catch (InputException e) {
                throw new InputException("--" + flag + ": " + e.getMessage());
            }
        });
    }

    /** A check of a file's name. */
    public static Consumer<Path> endingIn(String ending) {
        return file -> {
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
                throw new InputException(Messages.NEEDS_THE_ENDING.text(file, ending));
            }
        };
    }

    /** Whether that is the report or the workbook. */
    public boolean writes(Path file) {
        return report.filter(own -> SafeFiles.isSame(own, file)).isPresent()
                || workbook.filter(own -> SafeFiles.isSame(own, file)).isPresent();
    }

    public StudyOutcome run(Study study, Catalog catalog, Path folder, Terminal terminal) {
        return run(study, catalog, folder, terminal, runner -> runner.run(study));
    }

    /** Puts the typed title block into a study, and runs some of that study, in whichever way. */
    public StudyOutcome run(
            Study study, Catalog catalog, Path folder, Terminal terminal, Function<StudyRunner, StudyOutcome> work) {
        titleBlock.forEach(study::eSet);
        try (ProgressLine line = new ProgressLine(terminal.err(), Boolean.getBoolean("beachmark.terminal"))) {
            Map<String, String> checksums =
                    report.isPresent() ? Dependencies.checksums(study, catalog, folder) : Map.of();
            // Some tables come only with the charts, and a workbook holds every table that a report would.
            boolean charts = report.isPresent() || workbook.isPresent();
            return work.apply(new StudyRunner(catalog, folder, charts, line, terminal.workers()))
                    .with(checksums);
        }
    }

    /** Writes the report and the workbook, where they were asked for. */
    public void write(StudyOutcome outcome) {
        report.ifPresent(file -> SafeFiles.write(file, Report.bytes(outcome, file.toString())));
        workbook.ifPresent(file -> SafeFiles.write(file, XlsxReport.of(outcome)));
    }

    /** The same for a result that belongs to no study. */
    public void write(Outcome.Done outcome) {
        if (report.isPresent() || workbook.isPresent()) {
            Study study = Studies.create(outcome.title());
            titleBlock.forEach(study::eSet);
            write(StudyRunner.outcomeOf(study, List.of(outcome)));
        }
    }
}
