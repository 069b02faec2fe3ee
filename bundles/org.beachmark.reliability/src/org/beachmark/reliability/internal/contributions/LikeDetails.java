package org.beachmark.reliability.internal.contributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.inspection.Belief;
import org.beachmark.reliability.internal.likeness.CommonFactors;
import org.beachmark.reliability.internal.likeness.Sharing;
import org.beachmark.reliability.internal.likeness.Testimony;
import org.beachmark.reliability.internal.plans.JointPlan;
import org.beachmark.reliability.internal.results.DesignTables;
import org.beachmark.reliability.internal.results.DetailsReport;
import org.beachmark.reliability.internal.results.PlanWarnings;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/** The plans of a structure's details, each of which learns from the logs of the others. */
final class LikeDetails {
    static final Parameter<String> SHARED = Parameter.of(
                    "shared", Messages.SHARED_LABEL.text(), TextType.LINES, Messages.SHARED_HELP.text())
            .optional()
            .inGroup(Messages.LIKE_DETAILS.text());

    private static final NumberType RHO =
            NumberType.of(Dimension.NONE).atLeast(0).atMost(0.99);

    /** With fewer common samples behind each of a detail's own, what it learns from the others is blurred. */
    private static final double LEAST_SUPPORT = 5;

    private final Planning planning;
    private final Context context;
    private final Map<String, JointPlanning> joints = new LinkedHashMap<>();
    /** Each warning with the details that it concerns. */
    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();

    LikeDetails(Map<String, RandomModel> models, Planning planning, Context context) {
        this.planning = planning;
        this.context = context;
        models.forEach((name, model) -> joints.put(
                name,
                of(
                        name,
                        () -> new JointPlanning(
                                model, name, planning, context::checkCancelled, text -> warn(name, text)))));
    }

    private void warn(String detail, String text) {
        warnings.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(detail);
    }

    /** A fault names its detail. */
    private static <T> T of(String detail, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            String message = Messages.OF_DETAIL.text(detail, e.getMessage());
            throw e.parameter()
                    .map(name -> new InputException(name, message))
                    .orElseGet(() -> new InputException(message));
        } catch (ConvergenceException e) {
            throw new ConvergenceException(Messages.OF_DETAIL.text(detail, e.getMessage()));
        }
    }

    Result answer() {
        List<String> names = List.copyOf(joints.keySet());
        JointPlanning first = joints.values().iterator().next();
        Optional<Sharing> sharing = sharing(first.space());
        boolean learns = sharing.isPresent()
                && names.size() > 1
                && planning.logs().values().stream().anyMatch(log -> !log.isEmpty());
        // Samples are large, so a belief is made twice, from the same seed, and is not kept.
        Optional<CommonFactors> common = learns ? Optional.of(commonFactors(sharing.orElseThrow())) : Optional.empty();
        List<DetailsReport.Row> rows = new ArrayList<>();
        for (String name : names) {
            JointPlan plan = of(name, () -> plan(name, rows.size(), common));
            PlanWarnings.of(plan).forEach(text -> warn(name, text));
            rows.add(DetailsReport.Row.of(name, plan));
            context.progress(((learns ? names.size() : 0.0) + rows.size()) / names.size() / (learns ? 2 : 1));
        }
        if (sharing.isEmpty() && names.size() > 1) {
            context.warn(Messages.DETAILS_SHARE_NOTHING.text());
        }
        warnings.forEach((text, details) -> context.warn(
                details.size() == names.size() ? text : Messages.OF_DETAIL.text(String.join(", ", details), text)));
        Result.Builder result = new DetailsReport(rows, planning.planner()).result();
        first.repairStep().ifPresent(result::step);
        return result.table(DesignTables.variables(first.space())).build();
    }

    private CommonFactors commonFactors(Sharing sharing) {
        List<Testimony> testimonies = new ArrayList<>();
        joints.forEach((name, joint) -> {
            testimonies.add(new Testimony(of(name, joint::roughBelief), sharing));
            context.progress(0.5 * testimonies.size() / joints.size());
        });
        return new CommonFactors(testimonies, sharing, planning.effort(context::checkCancelled));
    }

    private JointPlan plan(String name, int index, Optional<CommonFactors> common) {
        JointPlanning joint = Objects.requireNonNull(joints.get(name));
        Belief own = joint.belief();
        if (common.isEmpty()) {
            return joint.plan(own);
        }
        CommonFactors.Weighing weighed = common.get().weigh(index, own.today());
        if (weighed.support() < LEAST_SUPPORT) {
            warn(name, Messages.SHARING_IS_TOO_TIGHT.text());
        }
        return joint.plan(new Belief(own.prior(), own.log(), weighed.posterior()));
    }

    /** Empty if nothing is shared. */
    private Optional<Sharing> sharing(Nataf space) {
        List<String> names = space.variables().stream().map(Variable::name).toList();
        double[] rhos = new double[names.size()];
        Set<String> seen = new HashSet<>();
        for (String line : planning.values().find(SHARED).orElse("").split("[;\\r\\n]")) {
            if (line.isBlank()) {
                continue;
            }
            String[] cells = line.strip().split("\\s*[,=\\t]\\s*", -1);
            if (cells.length != 2 || !names.contains(cells[0]) || !seen.add(cells[0])) {
                throw SHARED.fault(Messages.MUST_BE_INPUT_AND_RHO.text(line.strip(), String.join(", ", names)));
            }
            try {
                rhos[names.indexOf(cells[0])] = RHO.parse(cells[1]);
            } catch (InputException e) {
                throw SHARED.fault(Messages.IN_ENTRY.text(line.strip(), e.getMessage()));
            }
        }
        checkCorrelated(space, rhos);
        int[] inputs = IntStream.range(0, rhos.length).filter(i -> rhos[i] > 0).toArray();
        return Optional.of(new Sharing(
                        inputs, Arrays.stream(inputs).mapToDouble(i -> rhos[i]).toArray()))
                .filter(any -> inputs.length > 0);
    }

    /** Correlated inputs are made from the same independent numbers, so they share alike. */
    private static void checkCorrelated(Nataf space, double[] rhos) {
        for (int i = 0; i < rhos.length; i++) {
            for (int j = 0; j < i; j++) {
                if (space.correlation(i, j) != 0 && rhos[i] != rhos[j]) {
                    throw SHARED.fault(Messages.CORRELATED_SHARE_ALIKE.text(
                            space.variables().get(j).name(),
                            space.variables().get(i).name()));
                }
            }
        }
    }
}
