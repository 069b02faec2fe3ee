package org.beachmark.cli.internal.commands;

import java.nio.file.Path;
import org.beachmark.cli.internal.flags.Outputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.engine.internal.Catalog;
import org.beachmark.engine.internal.DataFiles;
import org.beachmark.engine.internal.Outcome;
import org.beachmark.engine.internal.StudyOutcome;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Study;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.TextReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark run STUDY}. */
public record RunCommand(Catalog catalog) implements Subcommand {
    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command("run", "Runs everything in a study.");
        Specs.operand(spec, "STUDY", true, "A saved study, NAME.beachmark.");
        Outputs.declare(spec);
        return spec;
    }

    @Override
    public int execute(ParseResult arguments, Terminal terminal) {
        String name = Specs.operand(arguments).orElseThrow();
        Path file = terminal.path(name);
        Study study = StudyFile.load(file, name);
        if (study.getAnalyses().isEmpty()) {
            throw new InputException(name + " has nothing to run; add an <analysis>");
        }
        Path folder = DataFiles.folderOf(file);
        Outputs outputs = Outputs.of(arguments, terminal, report -> {
            DataFiles.checkNotData(report, study, catalog, folder);
            if (SafeFiles.isSame(report, file)) {
                throw new InputException(report + " is the study itself; give another name");
            }
        });
        StudyOutcome outcome = outputs.run(study, catalog, folder, terminal);
        if (outcome.outcomes().stream().anyMatch(Outcome.Done.class::isInstance)) {
            outputs.writeReport(outcome);
            terminal.out().print(outputs.json() ? JsonReport.of(outcome) + "\n" : TextReport.of(outcome));
        }
        terminal.out().flush();
        outcome.problems().forEach(problem -> terminal.fail(Terminal.status(problem), name + ": " + problem.text()));
        return outcome.problems().stream().mapToInt(Terminal::status).min().orElse(Terminal.DONE);
    }
}
