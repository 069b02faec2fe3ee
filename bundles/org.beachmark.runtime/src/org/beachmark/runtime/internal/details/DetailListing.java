package org.beachmark.runtime.internal.details;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.Recipe;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.Problem;

/** The installed details as results: a list of those that some words mean, or one with its category. */
public final class DetailListing {
    private static final String ID = "details";

    private final Catalog catalog;
    private final CatalogEntry entry;
    private final DetailCurves curves;

    /** The details of a catalog. */
    public DetailListing(Catalog catalog) {
        this.catalog = catalog;
        this.entry = catalog.get(Slot.CURVE, DetailCurves.ID);
        this.curves = (DetailCurves) entry.contribution();
    }

    /** The design curve that takes them, with the dimensions of all. */
    public CatalogEntry entry() {
        return entry;
    }

    /** Whether a text is the id of a detail. */
    public boolean has(String id) {
        return curves.details().stream()
                .flatMap(detail -> detail.ids().stream())
                .anyMatch(id.strip()::equalsIgnoreCase);
    }

    /** The details that the words mean, each with its sketch. */
    public Outcome.Done search(String words) {
        DetailSearch search = DetailSearch.of(curves.details(), words);
        List<Detail> found = search.found();
        Result.Builder result = new Result.Builder();
        if (found.isEmpty()) {
            result.verdict(Messages.NONE_IS_FOUND.text(words));
        } else {
            result.verdict((search.complete() ? Messages.FOUND : Messages.FOUND_IN_PART)
                    .text(found.size(), found.get(0).ids().get(0)));
            result.warning(Messages.NONE_IS_CHECKED.text());
        }
        result.table(table(found));
        found.forEach(detail -> result.sketch(detail.sketch()));
        return new Outcome.Done(ID, Messages.DETAILS.text(), List.of(), result.build());
    }

    /**
     * One detail with the texts of its dimensions. Without any, one that cannot do without is only described.
     *
     * @throws InputException at the parameter that is at fault
     */
    public Outcome.Done rate(String id, Map<String, String> dimensions) {
        Detail detail = curves.detail(id);
        Map<String, String> texts = new HashMap<>(dimensions);
        texts.put(DetailCurves.CHOICE, id);
        Slot slot = Slot.CURVE;
        Origin origin = new Origin(slot.holder().key(), slot.holder(), slot.noun(), id);
        Configuration chosen = new Configuration(slot, origin, entry, texts, Optional.empty());
        if (!chosen.unused().isEmpty()) {
            throw chosen.unused().get(0).fault(Messages.HAS_NO_USE.text(id, names(detail)));
        }
        String title = Messages.DETAIL_TITLE.text(id);
        try {
            Result result = new CaseRunner(catalog, Path.of(""), () -> false)
                    .make(Recipe.alone(chosen))
                    .remarks();
            return new Outcome.Done(ID, title, Configuration.inputsOf(List.of(chosen), Map.of()), result);
        } catch (Origin.Failure e) {
            Problem problem = e.problem();
            if (problem.kind() != Problem.Kind.BAD_INPUT || problem.parameter().isEmpty()) {
                throw e;
            }
            if (!dimensions.isEmpty()) {
                throw new InputException(problem.parameter(), problem.message());
            }
            Result described = new Result.Builder()
                    .verdict(Messages.NEEDS_DIMENSIONS.text(id, problem.parameter(), names(detail)))
                    .table(table(List.of(detail)))
                    .sketch(detail.sketch())
                    .warning(Messages.NONE_IS_CHECKED.text())
                    .build();
            return new Outcome.Done(ID, title, List.of(), described);
        }
    }

    private static String names(Detail detail) {
        String names = detail.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
        return names.isEmpty() ? Messages.NO_DIMENSIONS.text() : names;
    }

    private static Table table(List<Detail> details) {
        return new Table(
                ID,
                Messages.DETAILS.text(),
                List.of(
                        new Output("detail", Messages.DETAIL.text(), ""),
                        new Output("categories", Messages.CATEGORY.text(), ""),
                        new Output("evidence", Messages.RESTS_ON.text(), ""),
                        new Output("title", Messages.DESCRIPTION.text(), "")),
                details.stream()
                        .map(detail -> List.<Cell>of(
                                new Cell.Words(detail.ids().get(0)),
                                new Cell.Words(detail.categories()),
                                new Cell.Words(detail.evidence()),
                                new Cell.Words(detail.title())))
                        .toList());
    }
}
