package org.beachmark.io.internal.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.channels.Clocks;
import org.beachmark.io.internal.channels.Grouping;
import org.beachmark.io.internal.channels.LeftOut;
import org.beachmark.io.internal.channels.Samples;
import org.beachmark.io.internal.channels.Signal;
import org.beachmark.io.internal.channels.SignalGroup;
import org.beachmark.io.internal.channels.Timing;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.TimeUnits;

/** Makes channels of arrays: one of a vector, and one of each column of a matrix. */
final class ArrayChannels {
    private static final String RATE = "fs|f_s|sampl(e|ing)_?(rate|freq|frequency)(_hz)?";
    private static final String STEP = "dt|delta_?t|time_?step|wf_increment|sampl(e|ing)_?(interval|period)";
    private static final String OTHER_SCALE =
            "scale|scaling|gain|slope|factor|multiplier|(scal|cal|conver)\\w*_?factor";

    private static final int MOST_TOLD = 5;

    private final String name;
    private final List<NumberArray> arrays = new ArrayList<>();
    /** For each folder, the single numbers in it that give a rate or a step. */
    private final Map<String, Map.Entry<String, Double>> rates = new HashMap<>();

    private final LeftOut leftOut = new LeftOut();
    private final List<String> unapplied = new ArrayList<>();

    /** The name is the file's. */
    ArrayChannels(String name) {
        this.name = name;
    }

    /** Whether a name is that of a rate or a time step. */
    static boolean isRate(String key) {
        return key.toLowerCase(Locale.ROOT).matches(RATE + "|" + STEP);
    }

    /** A single number is no channel. */
    void add(NumberArray array) throws IOException {
        if (array.size() > 1) {
            arrays.add(array);
            Limits.checkColumns(arrays.size(), name);
        } else if (array.size() == 1
                && array.name().toLowerCase(Locale.ROOT).matches("(\\w*_)?(" + OTHER_SCALE + ")")) {
            if (array.slices().slice(0, true).open(Long.BYTES).at(0) != 1) {
                unapplied.add(Messages.FACTOR_IS_NOT_APPLIED.text(name, title(array)));
            }
        } else if (array.size() == 1 && isRate(array.name())) {
            double value = array.slices().slice(0, true).open(Long.BYTES).at(0);
            double unit = array.unit().matches("(?i)|hz")
                    ? 1
                    : TimeUnits.seconds(array.unit()).orElse(Double.NaN);
            rates.putIfAbsent(array.folder(), Map.entry(array.name(), value * unit));
        }
    }

    /** Takes a text or an attribute that stands beside the arrays. A unit or a factor among them is not applied. */
    void aside(String path, Object value) {
        String key = path.replaceFirst(".*/", "").toLowerCase(Locale.ROOT);
        if (key.matches(".*(unit|einheit).*") && value instanceof String text && !text.isBlank()) {
            unapplied.add(Messages.UNIT_IS_NOT_APPLIED.text(name, Limits.quoted(path), Limits.quoted(text)));
        } else if (key.matches("(\\w*_)?(" + OTHER_SCALE + ")") && !value.equals(1.0)) {
            unapplied.add(Messages.FACTOR_IS_NOT_APPLIED.text(name, Limits.quoted(path)));
        }
    }

    /** The reason is a clause. */
    void leaveOut(String folder, String array, String reason) {
        leftOut.add(path(folder, array), reason);
    }

    static String path(String folder, String name) {
        return folder.isEmpty() ? name : folder + "/" + name;
    }

    List<SignalGroup> groups(boolean cutShort, Context context) throws IOException {
        Grouping grouping = new Grouping(name, Timing.BY_CLOCK);
        Set<Long> clockLengths = arrays.stream()
                .filter(array -> array.isVector() && Clocks.isNamed(new DataTable.Column(array.name(), array.unit())))
                .map(NumberArray::size)
                .collect(Collectors.toSet());
        for (NumberArray array : arrays) {
            context.checkCancelled();
            boolean timed = clockLengths.contains(array.rows()) != clockLengths.contains(array.columns());
            boolean down = timed ? clockLengths.contains(array.rows()) : array.rows() >= array.columns();
            long count = down ? array.columns() : array.rows();
            if (count >= Limits.COLUMNS) {
                leaveOut(array.folder(), array.name(), Messages.IT_HAS_OVER_COLUMNS.text(Limits.COLUMNS));
                continue;
            }
            List<String> remarks = timed || down || array.isVector()
                    ? List.of()
                    : List.of(Messages.ROWS_ARE_TAKEN_AS_CHANNELS.text(
                            name, title(array), array.rows(), array.columns()));
            for (int i = 0; i < count; i++) {
                String heading = count == 1 ? array.name() : array.name() + " " + (i + 1);
                grouping.add(array.folder(), signal(array, heading, i, down).remarking(remarks));
            }
        }
        List<SignalGroup> groups = grouping.groups(cutShort);
        leftOut.report(groups, name, context);
        unapplied.stream().limit(MOST_TOLD).forEach(context::warn);
        return groups;
    }

    private static String title(NumberArray array) {
        return Limits.quoted(path(array.folder(), array.name()));
    }

    /** Packed values and marks for none follow the CF conventions of netCDF. */
    private Signal signal(NumberArray array, String heading, int index, boolean down) {
        double factor = array.number("scale_factor").map(Map.Entry::getValue).orElse(1.0);
        double offset = array.number("add_offset").map(Map.Entry::getValue).orElse(0.0);
        double fill = array.number("_fillvalue").map(Map.Entry::getValue).orElse(Double.NaN);
        double missing = array.number("missing_value").map(Map.Entry::getValue).orElse(Double.NaN);
        Samples.Source values = array.slices()
                .slice(index, down)
                .map(raw -> raw == fill || raw == missing ? Double.NaN : raw * factor + offset);
        List<String> remarks = new ArrayList<>();
        array.attributes().forEach((key, value) -> {
            boolean applied = key.equals("scale_factor") && value instanceof Double;
            if (key.matches(OTHER_SCALE) && !applied && !value.equals(1.0)) {
                remarks.add(Messages.ATTRIBUTE_IS_NOT_APPLIED.text(name, title(array), key));
            }
        });
        Signal signal =
                Signal.of(SampleTable.channel(heading, array.unit()), down ? array.rows() : array.columns(), values);
        return stepped(signal.remarking(remarks), array);
    }

    /** No standard names the rate, so the user is told what was taken for it. */
    private Signal stepped(Signal signal, NumberArray array) {
        Optional<Map.Entry<String, Double>> found = array.number(RATE + "|" + STEP)
                .or(() -> Optional.ofNullable(rates.get(array.folder())))
                .or(() -> Optional.ofNullable(rates.get("")))
                .filter(entry -> entry.getValue() > 0 && Double.isFinite(entry.getValue()));
        if (found.isEmpty()) {
            return signal;
        }
        String key = found.get().getKey();
        double value = found.get().getValue();
        double step = key.toLowerCase(Locale.ROOT).matches(RATE) ? 1 / value : value;
        return signal.sampled(step, Optional.empty())
                .remarking(List.of(Messages.STEP_IS_TAKEN_FROM.text(name, Limits.quoted(key), Numbers.text(step))));
    }
}
