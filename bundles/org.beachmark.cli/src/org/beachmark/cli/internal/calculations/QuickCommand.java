package org.beachmark.cli.internal.calculations;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.cli.internal.flags.LeftOutFiles;
import org.beachmark.cli.internal.flags.Outputs;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.TableFlags;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Study;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command that builds a study of one analysis from its flags, and runs it through the engine. */
abstract class QuickCommand implements Subcommand {
    private final String name;
    private final Catalog catalog;

    QuickCommand(String name, Catalog catalog) {
        this.name = name;
        this.catalog = catalog;
    }

    @Override
    public final String name() {
        return name;
    }

    /** The command with its own flags and those of the contributions. */
    abstract CommandSpec declare(Catalog installed);

    /** Chooses the contributions, and returns the flags that it has dealt with itself. */
    abstract Set<String> choose(ParseResult arguments, QuickInputs inputs);

    @Override
    public final CommandSpec spec() {
        CommandSpec spec = declare(catalog);
        Outputs.declare(spec);
        Specs.flag(spec, "save", "FILE", Messages.ALSO_WRITES_STUDY_FOR_RUN_OR_GUI.text());
        return spec;
    }

    /** What some flags choose and set. */
    final QuickInputs inputs(ParseResult arguments) {
        QuickInputs inputs = new QuickInputs(catalog);
        Set<String> commandFlags = new HashSet<>(choose(arguments, inputs));
        commandFlags.addAll(List.of("json", "report", "save"));
        commandFlags.addAll(Outputs.typed(arguments));
        inputs.takeFlags(arguments, commandFlags);
        return inputs;
    }

    /**
     * What is to be run.
     *
     * @param inputs those of the study's analysis
     * @param tables the files that were read to make the study, by the names that were typed
     * @param explain words a problem in the terms of the command line
     */
    record Request(
            QuickInputs inputs, Study study, Job job, Map<String, Path> tables, Function<Problem, String> explain) {}

    /** The one analysis of the flags, unless a command asks more of it. */
    Request request(ParseResult arguments, Terminal terminal) {
        QuickInputs inputs = inputs(arguments);
        Study study = inputs.study();
        return new Request(inputs, study, Jobs.of(study.getAnalyses().get(0)), Map.of(), inputs::explain);
    }

    @Override
    public final int execute(ParseResult arguments, Terminal terminal) {
        Request request = request(arguments, terminal);
        QuickInputs inputs = request.inputs();
        Study study = request.study();
        Path folder = terminal.folder();
        Consumer<Path> notData = file -> {
            StudyPaths.checkNotData(file, study, catalog, folder);
            if (request.tables().values().stream().anyMatch(table -> SafeFiles.isSame(table, file))) {
                throw new InputException(Messages.IS_THE_TABLE_OR_ANOTHER_OUTPUT.text(file));
            }
        };
        Outputs outputs = Outputs.of(arguments, terminal, notData);
        Optional<Path> saved = Outputs.target(arguments, "save", terminal, notData.andThen(file -> {
            if (outputs.writes(file)) {
                throw new InputException(Messages.IS_ALSO_REPORT_GIVE_ANOTHER_NAME.text(file));
            }
            checkReplaceable(file, study, outputs);
        }));

        StudyOutcome outcome = inputs.warned(outputs.run(
                study,
                catalog,
                folder,
                terminal,
                runner -> StudyRunner.outcomeOf(study, List.of(runner.run(request.job())))));
        if (!(outcome.outcomes().get(0) instanceof Outcome.Done done)) {
            Problem problem = outcome.problems().get(0);
            return terminal.fail(Terminal.status(problem), request.explain().apply(problem));
        }
        outputs.write(TableFlags.withChecksums(outcome, request.tables(), outputs));
        saved.ifPresent(file -> {
            StudyPaths.move(study, catalog, folder, DataFiles.folderOf(file));
            inputs.nameInEnglish(study);
            StudyFile.save(study, file);
        });
        terminal.out().print(outputs.json() ? JsonReport.of(done.result()) + "\n" : TextReport.of(done));
        return LeftOutFiles.status(done, terminal);
    }

    /** Refuses to save a study over a file that holds more than a command would have written. */
    static void checkReplaceable(Path file, Study study, Outputs outputs) {
        if (file.toFile().length() > 0 && !isQuickStudy(file, study, outputs)) {
            throw new InputException(Messages.EXISTS_AND_HOLDS_MORE_THAN_QUICK.text(file));
        }
    }

    /** Whether a file holds one analysis, and no note or title block that would be lost by saving over it. */
    private static boolean isQuickStudy(Path file, Study fresh, Outputs outputs) {
        List<String> kinds = Studies.items(fresh).stream().map(Studies::kind).toList();
        try {
            Study study = StudyFile.load(file, file.toString());
            return study.getAnalyses().size() == 1
                    && study.getNote() == null
                    && Outputs.titleFields().stream().filter(study::eIsSet).allMatch(outputs.titleBlock()::containsKey)
                    && Studies.items(study).stream()
                            .allMatch(item -> item.getNote() == null
                                    && (!(item instanceof Exploration) || kinds.contains(Studies.kind(item)))
                                    && item.getId().equals(Studies.kind(item)));
        } catch (InputException e) {
            return false;
        }
    }
}
