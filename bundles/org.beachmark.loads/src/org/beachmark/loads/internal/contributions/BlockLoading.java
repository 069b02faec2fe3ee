package org.beachmark.loads.internal.contributions;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.rainflow.BlockCount;
import org.beachmark.loads.internal.rainflow.CycleList;

/** Blocks of equal cycles, applied in order and then again from the first. The steps between them count too. */
public final class BlockLoading implements LoadingType {

    private static final Parameter<List<List<Double>>> BLOCKS = Parameter.of(
            "blocks",
            Messages.BLOCKS_LABEL.text(),
            new TableType(List.of(
                    Parameter.of("max", Messages.MAX_LABEL.text(), NumberType.of(Dimension.STRESS), ""),
                    Parameter.of("min", Messages.MIN_LABEL.text(), NumberType.of(Dimension.STRESS), ""),
                    Parameter.of(
                            "cycles",
                            Messages.CYCLES_LABEL.text(),
                            NumberType.of(Dimension.NONE)
                                    .atLeast(1)
                                    .atMost(1e15)
                                    .whole(),
                            ""))),
            Messages.BLOCKS_HELP.text());

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BLOCKS, CycleRate.DURATION, CycleRate.RATE);
    }

    @Override
    public StressCycles create(Context context) {
        List<List<Double>> rows = context.values().get(BLOCKS);

        for (int i = 0; i < rows.size(); i++) {
            double max = rows.get(i).get(0);
            double min = rows.get(i).get(1);
            if (max <= min) {
                throw BLOCKS.fault(Messages.ROW_HIGHEST_STRESS_COMES_FIRST.fill(i + 1, max, min));
            }
        }
        List<BlockCount.Block> counted = BlockCount.of(rows);
        CycleList blocks = new CycleList(CycleList.Kind.BLOCKS);
        for (int i = 0; i < counted.size(); i++) {
            blocks.cycle(
                    counted.get(i).range(),
                    counted.get(i).mean(),
                    counted.get(i).count(),
                    i);
        }
        double largest = largest(counted);
        double typed = largest(BlockCount.typed(rows));
        if (largest > typed) {
            context.warn(Messages.STEPS_BETWEEN_BLOCKS_COUNT.text(
                    Dimension.STRESS.text(largest), Dimension.STRESS.text(typed)));
        }
        context.step(new Step(
                Messages.BLOCKS_LABEL.text(),
                Messages.BLOCKS_ARE_COUNTED.text(),
                "Δσmax = " + Dimension.STRESS.text(largest),
                ""));
        return CycleRate.block(blocks, OptionalDouble.empty(), context);
    }

    private static double largest(List<BlockCount.Block> blocks) {
        return blocks.stream().mapToDouble(BlockCount.Block::range).max().orElse(0);
    }
}
