package org.beachmark.cli.internal.commands;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.beachmark.cli.internal.flags.LeftOutFiles;
import org.beachmark.cli.internal.flags.Outputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Study;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark run STUDY}. */
public record RunCommand(Catalog catalog) implements Subcommand {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(name(), Messages.RUNS_EVERYTHING_IN_STUDY.text());
        Specs.operand(spec, "STUDY", true, Messages.SAVED_STUDY_NAME_BEACHMARK.text());
        Outputs.declare(spec);
        return spec;
    }

    @Override
    public int execute(ParseResult arguments, Terminal terminal) {
        String name = Specs.operand(arguments).orElseThrow();
        Path file = terminal.path(name);
        Study study = StudyFile.load(file, name);
        if (study.getAnalyses().isEmpty()) {
            throw new InputException(Messages.HAS_NOTHING_TO_RUN_ADD_ANALYSIS.text(name));
        }
        Path folder = DataFiles.folderOf(file);
        Outputs outputs = Outputs.of(arguments, terminal, report -> {
            StudyPaths.checkNotData(report, study, catalog, folder);
            if (SafeFiles.isSame(report, file)) {
                throw new InputException(Messages.IS_STUDY_ITSELF_GIVE_ANOTHER.text(report));
            }
        });
        StudyOutcome outcome = outputs.run(study, catalog, folder, terminal);
        if (outcome.outcomes().stream().anyMatch(Outcome.Done.class::isInstance)) {
            outputs.write(outcome);
            terminal.out().print(outputs.json() ? JsonReport.of(outcome) + "\n" : TextReport.of(outcome));
        }
        terminal.out().flush();
        outcome.problems().forEach(problem -> terminal.fail(Terminal.status(problem), name + ": " + problem.text()));
        IntStream incomplete = outcome.outcomes().stream().mapToInt(one -> LeftOutFiles.status(one, terminal));
        return IntStream.concat(outcome.problems().stream().mapToInt(Terminal::status), incomplete)
                .filter(status -> status != Terminal.DONE)
                .min()
                .orElse(Terminal.DONE);
    }
}
