package org.beachmark.runtime.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.Outcome;

/** Every category of every installed standard. */
public final class CurveListing {
    private static final List<Output> COLUMNS = List.of(
            new Output("curve", Messages.CURVE.text(), ""),
            new Output("strength", Messages.AT_E6_CYCLES.text(), "MPa"),
            new Output("fatigueLimit", Messages.FATIGUE_LIMIT.text(), "MPa"),
            new Output("cutOff", Messages.CUT_OFF.text(), "MPa"),
            new Output("slopes", Messages.SLOPES.text(), ""));

    private CurveListing() {}

    /** The listing, with one table for each standard. */
    public static Outcome.Done of(Catalog catalog) {
        JobRunner runner = new JobRunner(catalog, Path.of(""), false, () -> false);
        Result.Builder result = new Result.Builder().verdict(Messages.DESIGN_CURVES_BEFORE_ANY.text());
        for (CatalogEntry entry : catalog.entries(Slot.CURVE)) {
            if (!(entry.contribution() instanceof DetailCurves)
                    && entry.parameter("category")
                                    .<ValueType<?>>map(Parameter::type)
                                    .orElse(TextType.NAME)
                            instanceof ChoiceType categories) {
                List<List<Cell>> rows = new ArrayList<>();
                for (String category : categories.options()) {
                    rows.add(row(
                            entry.id() + ":" + category,
                            curve(runner, new Choice(entry.id(), Map.of("category", category)), result)));
                }
                result.table(new Table(
                        entry.id(),
                        Messages.NAME_AND_DESCRIPTION.text(entry.label(), entry.description()),
                        COLUMNS,
                        rows));
            }
        }
        return new Outcome.Done("curves", Messages.DESIGN_CURVES.text(), List.of(), result.build());
    }

    private static List<Cell> row(String name, DesignCurve curve) {
        List<Cell> row = new ArrayList<>(List.of(new Cell.Words(name)));
        row.addAll(Cell.row(
                curve.line().rangeAt(2e6),
                curve.fatigueLimit(),
                curve.line().last().end()));
        row.add(new Cell.Words(curve.line().pieces().stream()
                .map(piece -> Numbers.text(piece.slope()))
                .collect(Collectors.joining(", "))));
        return row;
    }

    private static DesignCurve curve(JobRunner runner, Choice choice, Result.Builder result) {
        try {
            return runner.part(Role.CURVE, choice, result::warning);
        } catch (Origin.Failure e) {
            throw new InputException(e.problem().text());
        }
    }
}
