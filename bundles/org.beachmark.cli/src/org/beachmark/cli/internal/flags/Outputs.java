package org.beachmark.cli.internal.flags;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.study.Study;
import org.beachmark.report.internal.Report;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What --json and --report ask for. */
public record Outputs(boolean json, Optional<Path> report) {
    public static void declare(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("--json")
                .description(Messages.PRINTS_JSON_IN_PLACE_OF_TEXT.text())
                .build());
        Specs.flag(spec, "report", "FILE", Messages.ALSO_WRITES_REPORT_WITH_CHARTS.text());
    }

    /** Reads the flags. A report that could not be written is refused now, and not after a long run. */
    public static Outputs of(ParseResult arguments, Terminal terminal, Consumer<Path> checkNotInput) {
        Optional<Path> report = target(arguments, "report", terminal, file -> {
            checkNotInput.accept(file);
            if (file.toString().matches("(?i).*\\.(csv|txt|md|json|docx|xlsx|beachmark)")) {
                throw new InputException(Messages.WOULD_HOLD_HTML_GIVE_NAME.text(file));
            }
        });
        return new Outputs(arguments.hasMatchedOption("--json"), report);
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

    public StudyOutcome run(Study study, Catalog catalog, Path folder, Terminal terminal) {
        return run(study, catalog, folder, terminal, runner -> runner.run(study));
    }

    /** Runs some of a study, in whichever way. */
    public StudyOutcome run(
            Study study, Catalog catalog, Path folder, Terminal terminal, Function<StudyRunner, StudyOutcome> work) {
        try (ProgressLine line = new ProgressLine(terminal.err(), Boolean.getBoolean("beachmark.terminal"))) {
            Map<String, String> checksums =
                    report.isPresent() ? Dependencies.checksums(study, catalog, folder) : Map.of();
            return work.apply(new StudyRunner(catalog, folder, report.isPresent(), line))
                    .with(checksums);
        }
    }

    public void writeReport(StudyOutcome outcome) {
        report.ifPresent(file -> SafeFiles.write(file, Report.bytes(outcome, file.toString())));
    }
}
