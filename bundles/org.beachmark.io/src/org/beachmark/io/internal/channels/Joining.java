package org.beachmark.io.internal.channels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.Sheets;

/** Several groups of a file as one table: end to end if they have the same channels, or else side by side. */
final class Joining {
    private Joining() {}

    static List<Signal> of(List<SignalGroup> groups, String name) throws IOException {
        SignalGroup first = groups.get(0);
        if (groups.size() == 1) {
            return first.signals();
        }
        if (groups.stream().allMatch(group -> group.columns().equals(first.columns()))) {
            List<String> remark = List.of(Messages.GROUPS_ARE_JOINED_END_TO_END.text(name, groups.size()));
            List<Signal> joined = new ArrayList<>();
            for (int i = 0; i < first.signals().size(); i++) {
                int column = i;
                joined.add(endToEnd(groups.stream()
                                .map(group -> group.signals().get(column))
                                .toList())
                        .remarking(remark));
            }
            return joined;
        }
        List<Signal> all = new ArrayList<>(first.signals());
        for (SignalGroup group : groups.subList(1, groups.size())) {
            if (group.length() != first.length() || !haveSameTimes(first, group)) {
                throw Sheets.SHEET.fault(Messages.GROUPS_CANNOT_BE_JOINED.text(
                        Limits.quoted(first.name()), Limits.quoted(group.name()), name));
            }
            all.addAll(group.signals()
                    .subList(isTimed(group) ? 1 : 0, group.signals().size()));
        }
        return all;
    }

    private static boolean isTimed(SignalGroup group) {
        return group.columns().get(0).equals(SampleTable.TIME);
    }

    private static boolean haveSameTimes(SignalGroup one, SignalGroup other) throws IOException {
        if (isTimed(one) && isTimed(other)) {
            return (float) one.signals().get(0).meanStep()
                    == (float) other.signals().get(0).meanStep();
        }
        return isTimed(one) == isTimed(other);
    }

    private static Signal endToEnd(List<Signal> parts) throws IOException {
        Signal first = parts.get(0);
        long[] starts = new long[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            starts[i + 1] = starts[i] + parts.get(i).length();
        }
        double[] shifts = shifts(parts);
        Samples.Source source = bufferBytes -> new Samples() {
            private int part;
            private Samples samples = first.source().open(bufferBytes);

            @Override
            public double at(long index) throws IOException {
                while (index >= starts[part + 1]) {
                    samples = parts.get(++part).source().open(bufferBytes);
                }
                return samples.at(index - starts[part]) + shifts[part];
            }
        };
        // The mean step keeps the duration right where the groups' rates differ.
        double duration = parts.stream()
                .mapToDouble(part -> part.length() * part.sampling().step().orElse(Double.NaN))
                .sum();
        long length = starts[parts.size()];
        List<String> remarks =
                parts.stream().flatMap(part -> part.remarks().stream()).toList();
        return new Signal(first.column(), length, source, DataTable.Sampling.UNKNOWN, first.origin(), remarks)
                .sampled(duration / length, first.sampling().start());
    }

    /** What is added to each part's values: stamps get one origin, and times that start again carry on. */
    private static double[] shifts(List<Signal> parts) throws IOException {
        double[] shifts = new double[parts.size()];
        for (int i = 1; i < parts.size(); i++) {
            Signal before = parts.get(i - 1);
            if (before.origin().isEmpty() && (before.column().equals(SampleTable.TIME) || Clocks.isClock(before))) {
                double last = shifts[i - 1] + valueOf(before, before.length() - 1);
                double step = before.length() > 1 ? before.meanStep() : 0;
                double next = valueOf(parts.get(i), 0);
                shifts[i] = next > last ? 0 : last + step - next;
            } else {
                shifts[i] =
                        parts.get(i).origin().orElse(0) - parts.get(0).origin().orElse(0);
            }
        }
        return shifts;
    }

    private static double valueOf(Signal signal, long index) throws IOException {
        return signal.source().open(Long.BYTES * 2).at(index);
    }
}
