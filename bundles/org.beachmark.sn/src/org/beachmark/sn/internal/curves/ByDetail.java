package org.beachmark.sn.internal.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;

/** The curve of a detail: its category's, times its size factor, over the partial factor. */
public final class ByDetail implements DetailCurves {
    private static final Output STRENGTH = new Output("strength", Messages.STRENGTH_AT_2E6.text(), "MPa");
    private static final Output SIZE = new Output("sizeFactor", Messages.SIZE_FACTOR.text(), "");
    private static final Output LIMIT = new Output("fatigueLimit", Messages.LIMIT.text(), "MPa");

    private final List<Detail> details;
    /** By the id in lower case. */
    private final Map<String, Detail> byId = new LinkedHashMap<>();
    /** Why a detail cannot be used, by its id in lower case. */
    private final Map<String, String> faults = new LinkedHashMap<>();

    private final Parameter<String> choice;
    private final List<Parameter<?>> parameters;

    /** For plugin.xml: it offers nothing yet. */
    public ByDetail() {
        this(List.of());
    }

    private ByDetail(List<Detail> details) {
        this.details = List.copyOf(details);
        List<String> ids = new ArrayList<>();
        for (Detail detail : details) {
            for (String id : detail.ids()) {
                if (byId.containsKey(key(id))) {
                    // Picking one of them could change a study's numbers unseen.
                    faults.put(key(id), Messages.DETAIL_IS_CLAIMED_TWICE.text(id));
                } else {
                    byId.put(key(id), detail);
                    ids.add(id);
                }
            }
        }
        choice = Parameter.of(CHOICE, Messages.DETAIL.text(), new ChoiceType(ids), Messages.DETAIL_HELP.text());
        List<Parameter<?>> all = new ArrayList<>(List.of(choice));
        all.addAll(dimensions());
        all.add(Corrections.GAMMA);
        parameters = List.copyOf(all);
    }

    /** Each name once, in use for the details that ask for it. */
    private List<Parameter<?>> dimensions() {
        Map<String, Parameter<?>> first = new LinkedHashMap<>();
        Map<String, List<String>> users = new LinkedHashMap<>();
        for (Detail detail : details) {
            for (Parameter<?> parameter : detail.parameters()) {
                String name = parameter.name();
                boolean taken = name.equals(CHOICE) || name.equals(Corrections.GAMMA.name());
                if (taken || !isAlike(first.getOrDefault(name, parameter), parameter)) {
                    detail.ids().forEach(id -> faults.put(key(id), Messages.DECLARES_OTHERWISE.text(id, name)));
                } else {
                    first.putIfAbsent(name, parameter);
                    users.computeIfAbsent(name, any -> new ArrayList<>()).addAll(detail.ids());
                }
            }
        }
        List<Parameter<?>> dimensions = new ArrayList<>();
        first.forEach((name, parameter) -> dimensions.add(parameter.onlyWhen(
                choice, Objects.requireNonNull(users.get(name)).toArray(String[]::new))));
        dimensions.sort(Comparator.comparingInt(ByDetail::place));
        return dimensions;
    }

    /** A form shows what is measured first, then the options, and free text last. */
    private static int place(Parameter<?> parameter) {
        if (parameter.type() instanceof NumberType number) {
            return number.dimension().unit().isEmpty() ? 1 : 0;
        }
        return parameter.type() instanceof ChoiceType ? 2 : 3;
    }

    private static boolean isAlike(Parameter<?> one, Parameter<?> other) {
        return one == other || reading(one).equals(reading(other));
    }

    /** All that decides how a text becomes a value. */
    private static List<Object> reading(Parameter<?> parameter) {
        Object kind = parameter.type() instanceof NumberType number
                ? List.of(number.dimension(), number.allowed())
                : parameter.type();
        return List.of(kind, parameter.defaultText(), parameter.isRequired(), parameter.appliesTo(Map.of()));
    }

    private static String key(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public DetailCurves offering(List<Detail> installed) {
        return new ByDetail(installed);
    }

    @Override
    public List<Detail> details() {
        return details;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public Detail detail(String id) {
        if (faults.containsKey(key(id))) {
            throw choice.fault(Objects.requireNonNull(faults.get(key(id))));
        }
        if (!byId.containsKey(key(id))) {
            throw choice.fault(id.isBlank() ? Messages.NEEDS_DETAIL.text() : Messages.THERE_IS_NO_DETAIL.text(id));
        }
        return Objects.requireNonNull(byId.get(key(id)));
    }

    @Override
    public DesignCurve create(Context context, Result.Builder shown) {
        String id = context.values().get(choice);
        Detail detail = detail(id);
        double gamma = context.values().get(Corrections.GAMMA);
        if (!context.isSample()) {
            context.step(new Step(Messages.DETAIL_STEP.text(id), detail.title(), detail.reference(), ""));
        }
        Detail.Rating rating = detail.rate(context);
        double size = rating.sizeFactor();
        DesignCurve curve = rating.curve().scaled(size / gamma);
        if (context.isSample()) {
            return curve;
        }
        double strength = curve.line().rangeAt(Corrections.REFERENCE_CYCLES);
        shown.verdict(Messages.DETAIL_IS_OF_CATEGORY.text(id, rating.category(), Numbers.text(strength, 3)))
                .value(STRENGTH, strength)
                .value(SIZE, size)
                .value(LIMIT, curve.fatigueLimit())
                .table(table(id, detail, rating))
                .sketch(detail.sketch());
        return Corrections.told(curve, Messages.RANGES_KS.fill(size, gamma, size / gamma), "", context);
    }

    private static Table table(String id, Detail detail, Detail.Rating rating) {
        return new Table(
                "detail",
                detail.title(),
                List.of(
                        new Output("detail", Messages.DETAIL.text(), ""),
                        new Output("category", Messages.CATEGORY.text(), ""),
                        SIZE,
                        new Output("reference", Messages.REFERENCE.text(), ""),
                        new Output("evidence", Messages.RESTS_ON.text(), "")),
                List.of(List.of(
                        new Cell.Words(id),
                        new Cell.Words(rating.category()),
                        new Cell.Numeric(rating.sizeFactor()),
                        new Cell.Words(detail.reference()),
                        new Cell.Words(detail.evidence()))));
    }
}
