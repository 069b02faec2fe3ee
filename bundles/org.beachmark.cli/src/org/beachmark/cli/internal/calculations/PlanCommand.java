package org.beachmark.cli.internal.calculations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beachmark.cli.internal.flags.PlanFlags;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.TableFlags;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.RandomVariable;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyFactory;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.structures.DetailTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark plan}: the flags of {@code life}, with random inputs and the question of an inspection plan. */
final class PlanCommand extends QuickCommand {
    private static final String RANDOM = "random";
    private static final String STRUCTURE = "structure";

    private final Catalog catalog;
    private final LifeCommand life;

    PlanCommand(Catalog catalog) {
        super("plan", catalog);
        this.catalog = catalog;
        this.life = new LifeCommand(catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(name(), Messages.PLANS_INSPECTIONS.text(), Messages.PLAN_NEEDS.text());
        Specs.repeated(spec, RANDOM, "'INPUT=DISTRIBUTION'", Messages.ONCE_FOR_EACH_RANDOM_INPUT.text());
        PlanFlags.declare(spec, installed);
        Specs.flag(spec, STRUCTURE, "FILE", Messages.PLANS_FOR_EACH_DETAIL.text());
        TableFlags.declare(spec, installed);
        life.declare(installed).options().stream()
                .filter(option -> spec.findOption(option.longestName()) == null)
                .forEach(option -> spec.addOption(option.toBuilder().build()));
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        for (String flag : TableFlags.names(catalog)) {
            if (arguments.hasMatchedOption("--" + flag)) {
                throw new InputException(Messages.IS_FOR_A_STRUCTURE.text(flag));
            }
        }
        Set<String> own = new HashSet<>(life.choose(arguments, inputs));
        own.addAll(PlanFlags.names(catalog));
        own.add(RANDOM);
        return own;
    }

    @Override
    Request request(ParseResult arguments, Terminal terminal) {
        QuickInputs question = PlanFlags.question(arguments, catalog);
        Optional<String> file = Specs.value(arguments, STRUCTURE);
        Request analysed = file.map(name -> ofTable(name, arguments, terminal))
                .orElseGet(() -> super.request(arguments, terminal));
        Study study = analysed.study();
        Reliability item = (Reliability) Studies.add(study, StudyPackage.Literals.RELIABILITY);
        item.setAnalysis(study.getAnalyses().get(0));
        item.setQuestion(question.selection(Slot.QUESTION));
        item.setName(catalog.get(Slot.QUESTION, PlanFlags.QUESTION).label());
        study.setName(item.getName());
        study.getStructures().forEach(item::setStructure);
        item.getVariables().addAll(variables(arguments));
        Job.Sampled job = Jobs.random(item);
        return new Request(
                analysed.inputs(),
                study,
                analysed.job() instanceof Job.Listed details ? job.of(details) : job,
                analysed.tables(),
                problem -> explain(problem, question, analysed));
    }

    private Request ofTable(String name, ParseResult arguments, Terminal terminal) {
        Path file = terminal.path(name);
        DetailTable table = TableFlags.read(name, arguments, terminal.folder(), catalog);
        List<DetailFlags.Flagged> rows = new DetailFlags(life, catalog, arguments, table, name)
                .rows(DataFiles.folderOf(file), terminal.folder());
        DetailStudy details = DetailStudy.of(rows, table.headings(), name);
        QuickInputs first =
                rows.stream().flatMap(row -> row.inputs().stream()).findFirst().orElseThrow();
        return new Request(first, details.study(), details.job(table.reading()), Map.of(name, file), first::explain);
    }

    private static List<RandomVariable> variables(ParseResult arguments) {
        List<RandomVariable> variables = new ArrayList<>();
        for (String text : arguments.<List<String>>matchedOptionValue("--" + RANDOM, List.of())) {
            String[] parts = text.split("=", 2);
            if (parts.length < 2 || parts[0].contains("(")) {
                throw new InputException(Messages.RANDOM_MUST_BE.text(text));
            }
            RandomVariable variable = StudyFactory.eINSTANCE.createRandomVariable();
            variable.setInput(parts[0].strip());
            variable.setDistribution(parts[1].strip());
            variables.add(variable);
        }
        return variables;
    }

    private String explain(Problem problem, QuickInputs question, Request analysed) {
        if (problem.parameter().equals("input")) {
            return "--" + RANDOM + ": " + problem.message();
        }
        return PlanFlags.names(catalog).contains(problem.parameter())
                ? question.explain(problem)
                : analysed.explain().apply(problem);
    }
}
