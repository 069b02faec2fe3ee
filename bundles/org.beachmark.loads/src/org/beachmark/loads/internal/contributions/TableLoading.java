package org.beachmark.loads.internal.contributions;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.rainflow.CycleList;

/** A spectrum typed into the study. */
public final class TableLoading implements LoadingType {
    private static final Parameter<List<List<Double>>> LEVELS = Parameter.of(
            "levels",
            Messages.LEVELS_LABEL.text(),
            new TableType(List.of(
                    Parameter.of(
                            "range",
                            Messages.RANGE_LABEL.text(),
                            NumberType.of(Dimension.STRESS).atLeast(0),
                            ""),
                    Parameter.of(
                            "count",
                            Messages.COUNT.text(),
                            NumberType.of(Dimension.NONE).atLeast(0),
                            ""))),
            Messages.LEVELS_HELP.text());

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEVELS, CycleRate.DURATION, CycleRate.RATE);
    }

    @Override
    public StressCycles create(Context context) {
        CycleList levels = new CycleList(CycleList.Kind.RANGES);
        for (List<Double> row : context.values().get(LEVELS)) {
            levels.cycle(row.get(0), 0, row.get(1), 0);
        }
        return CycleRate.block(levels, OptionalDouble.empty(), context);
    }
}
