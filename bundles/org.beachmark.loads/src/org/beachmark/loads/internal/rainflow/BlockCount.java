package org.beachmark.loads.internal.rainflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rainflow count of blocks that repeat, as of the same stresses in a record. Each cycle rises from its block's
 * lowest stress to its highest. All but a block's first and last cycles close on themselves, so only a few are counted.
 */
public final class BlockCount {
    /** The cycles of a block that go through the counter: the first, one that stands for the middle, and the last. */
    private static final int COUNTED = 3;

    /** Equal cycles in a row. */
    public record Block(double range, double mean, double count) {}

    private record Placed(Block block, long place) {}

    private BlockCount() {}

    /** The cycles in the order of their peaks, from rows of the highest stress, the lowest and a whole count. */
    public static List<Block> of(List<List<Double>> rows) {
        List<Placed> cycles = new ArrayList<>();
        RainflowCounter counter = new RainflowCounter(
                (range, mean, count, place) -> cycles.add(new Placed(new Block(range, mean, count), place)));
        List<Block> typed = typed(rows);
        long place = 0;
        for (int i = 0; i < rows.size(); i++) {
            Block block = typed.get(i);
            if (block.count() > COUNTED) {
                // At the valley of the second cycle, which is between the peaks of the first two.
                cycles.add(new Placed(new Block(block.range(), block.mean(), block.count() - COUNTED), place + 2));
            }
            for (int n = 0; n < Math.min(COUNTED, block.count()); n++) {
                counter.add(rows.get(i).get(1));
                counter.add(rows.get(i).get(0));
                place += 2;
            }
        }
        counter.finish(true);
        List<Block> counted = joined(cycles.stream()
                .sorted(Comparator.comparingLong(Placed::place))
                .map(Placed::block)
                .toList());
        // Among equal peaks the counter's choice is arbitrary, so blocks that it leaves whole keep their typed order.
        return totals(counted).equals(totals(typed)) ? typed : counted;
    }

    /** The rows as they stand. */
    public static List<Block> typed(List<List<Double>> rows) {
        return rows.stream()
                .map(row -> new Block(row.get(0) - row.get(1), (row.get(0) + row.get(1)) / 2, row.get(2)))
                .toList();
    }

    private static List<Block> joined(List<Block> blocks) {
        List<Block> joined = new ArrayList<>();
        for (Block block : blocks) {
            int last = joined.size() - 1;
            if (last >= 0 && kind(joined.get(last)).equals(kind(block))) {
                joined.set(
                        last,
                        new Block(block.range(), block.mean(), joined.get(last).count() + block.count()));
            } else {
                joined.add(block);
            }
        }
        return joined;
    }

    private static Block kind(Block block) {
        return new Block(block.range(), block.mean(), 1);
    }

    private static Map<Block, Double> totals(List<Block> blocks) {
        Map<Block, Double> totals = new HashMap<>();
        for (Block block : blocks) {
            totals.put(kind(block), totals.getOrDefault(kind(block), 0.0) + block.count());
        }
        return totals;
    }
}
