package org.beachmark.cli.internal.calculations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.cli.internal.flags.Outputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.TableFlags;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.results.Table;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Study;
import org.beachmark.report.internal.CsvReport;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.runtime.internal.structures.DetailTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark structure}: a quick command for each row of a table. */
final class StructureCommand implements Subcommand {
    private static final List<String> ANALYSES = List.of("damage", "life", "check", "assess");
    private static final String ANALYSIS = "analysis";

    private final Catalog catalog;
    private final Map<String, QuickCommand> analyses = new LinkedHashMap<>();

    StructureCommand(Catalog catalog, List<Subcommand> commands) {
        this.catalog = catalog;
        for (String name : ANALYSES) {
            commands.stream()
                    .filter(command -> command.name().equals(name))
                    .forEach(command -> analyses.put(name, (QuickCommand) command));
        }
    }

    @Override
    public String name() {
        return "structure";
    }

    @Override
    public CommandSpec spec() {
        return spec(List.of());
    }

    @Override
    public CommandSpec spec(List<String> arguments) {
        List<String> words = arguments.stream()
                .flatMap(argument -> Arrays.stream(argument.split("=", 2)))
                .toList();
        int flag = words.indexOf("--" + ANALYSIS);
        boolean given = flag >= 0 && flag + 1 < words.size() && words.get(0).equals(name());
        QuickCommand analysis = analysis(given ? Optional.of(words.get(flag + 1)) : Optional.empty());
        CommandSpec spec = Specs.command(
                name(), Messages.RANKS_THE_DETAILS.text(), Messages.HEADINGS_ARE_FLAGS.text(analysis.name()));
        Specs.operand(spec, "FILE", true, Messages.TABLE_OF_DETAILS.text());
        Specs.flag(spec, ANALYSIS, String.join("|", analyses.keySet()), Messages.WHAT_EACH_ROW_RUNS.text());
        TableFlags.declare(spec, catalog);
        Specs.flag(spec, "csv", "FILE", Messages.ALSO_WRITES_LIST_AS_CSV.text());
        for (OptionSpec option : analysis.declare(catalog).options()) {
            if (spec.findOption(option.longestName()) == null) {
                spec.addOption(option.toBuilder().build());
            }
        }
        Outputs.declare(spec);
        Outputs.declareMaster(spec);
        Specs.flag(spec, "save", "FILE", Messages.ALSO_WRITES_STUDY_FOR_RUN_OR_GUI.text());
        return spec;
    }

    private QuickCommand analysis(Optional<String> typed) {
        String name = typed.orElse(ANALYSES.get(0));
        if (!analyses.containsKey(name)) {
            throw new InputException(Messages.ANALYSIS_MUST_BE_ONE_OF.text(String.join(", ", analyses.keySet()), name));
        }
        return Objects.requireNonNull(analyses.get(name));
    }

    @Override
    public int execute(ParseResult arguments, Terminal terminal) {
        String name = Specs.operand(arguments).orElseThrow();
        Path file = terminal.path(name);
        Path folder = terminal.folder();
        DetailTable table = TableFlags.read(name, arguments, folder, catalog);
        DetailFlags flags =
                new DetailFlags(analysis(Specs.value(arguments, ANALYSIS)), catalog, arguments, table, name);
        List<DetailFlags.Flagged> rows = flags.rows(DataFiles.folderOf(file), folder);
        DetailStudy details = DetailStudy.of(rows, table.headings(), name);
        Study study = details.study();

        List<Path> taken = new ArrayList<>(List.of(file));
        Consumer<Path> free = target -> {
            StudyPaths.checkNotData(target, study, catalog, folder);
            if (taken.stream().anyMatch(other -> SafeFiles.isSame(other, target))) {
                throw new InputException(Messages.IS_THE_TABLE_OR_ANOTHER_OUTPUT.text(target));
            }
            taken.add(target);
        };
        Outputs outputs = Outputs.of(arguments, terminal, free);
        Optional<Path> csv = Outputs.target(arguments, "csv", terminal, free.andThen(Outputs.endingIn(".csv")));
        Optional<Path> saved = Outputs.target(
                arguments,
                "save",
                terminal,
                free.andThen(target -> QuickCommand.checkReplaceable(target, study, outputs)));

        StudyOutcome outcome = outputs.run(
                study,
                catalog,
                folder,
                terminal,
                runner -> StudyRunner.outcomeOf(study, List.of(runner.run(details.job(table.reading())))));
        if (!(outcome.outcomes().get(0) instanceof Outcome.Done done)) {
            Problem problem = outcome.problems().get(0);
            return terminal.fail(Terminal.status(problem), name + ": " + problem.message());
        }
        outputs.write(TableFlags.withChecksums(outcome, Map.of(name, file), outputs));
        Table list = done.result().tables().get(0);
        csv.ifPresent(target -> SafeFiles.write(target, CsvReport.of(list, done)));
        saved.filter(target -> done.problems().isEmpty()).ifPresent(target -> {
            StudyPaths.move(study, catalog, folder, DataFiles.folderOf(target));
            rows.get(0).inputs().ifPresent(inputs -> inputs.nameInEnglish(study));
            StudyFile.save(study, target);
        });
        terminal.out().print(outputs.json() ? JsonReport.of(done.result()) + "\n" : TextReport.of(done));
        terminal.out().flush();
        done.problems().forEach(problem -> terminal.fail(Terminal.status(problem), name + ": " + problem.text()));
        saved.filter(target -> !done.problems().isEmpty())
                .ifPresent(target -> terminal.fail(Terminal.BAD_INPUT, Messages.STUDY_WAS_NOT_SAVED.text(target)));
        return done.problems().stream().mapToInt(Terminal::status).min().orElse(Terminal.DONE);
    }
}
