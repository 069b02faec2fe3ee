package org.beachmark.loads.internal.store;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.beachmark.core.internal.messages.English;
import org.beachmark.loads.internal.cleaning.Gate;
import org.beachmark.loads.internal.days.FileCount;
import org.beachmark.loads.internal.days.Level;
import org.beachmark.loads.internal.days.RangeTally;
import org.beachmark.loads.internal.days.Stretch;

/** The count of one file as bytes, in the big-endian forms of {@link DataOutputStream}. A list is led by its length. */
public final class CountBytes {
    private CountBytes() {}

    public static byte[] of(FileCount count) {
        return Sealed.bytes(out -> {
            write(out, count.head());
            out.writeInt(count.gauges().size());
            for (FileCount.GaugeCount gauge : count.gauges()) {
                write(out, gauge);
            }
            out.writeInt(count.remarks().size());
            for (FileCount.Remark remark : count.remarks()) {
                Sealed.text(out, remark.gauge());
                Sealed.text(out, language());
                Sealed.text(out, remark.text());
                Sealed.text(out, English.of(remark.text()));
            }
        });
    }

    static FileCount count(ByteBuffer in) {
        return new FileCount(head(in), Sealed.list(in, CountBytes::gauge), Sealed.list(in, CountBytes::remark));
    }

    private static void write(DataOutputStream out, FileCount.Head head) throws IOException {
        write(out, head.span());
        out.writeDouble(head.gap());
        out.writeBoolean(head.zoned());
        out.writeInt(head.gauges().size());
        for (FileCount.Gauge gauge : head.gauges()) {
            Sealed.text(out, gauge.name());
            Sealed.text(out, gauge.unit());
            out.writeDouble(gauge.factor());
        }
    }

    static FileCount.Head head(ByteBuffer in) {
        return new FileCount.Head(
                stretch(in),
                in.getDouble(),
                in.get() != 0,
                Sealed.list(in, own -> new FileCount.Gauge(Sealed.text(own), Sealed.text(own), own.getDouble())));
    }

    private static void write(DataOutputStream out, FileCount.GaugeCount gauge) throws IOException {
        for (List<Stretch> stretches : List.of(gauge.covered(), gauge.dead())) {
            out.writeInt(stretches.size());
            for (Stretch stretch : stretches) {
                write(out, stretch);
            }
        }
        out.writeDouble(gauge.gated().dropped());
        out.writeDouble(gauge.gated().droppedCubes());
        out.writeDouble(gauge.gated().keptCubes());
        out.writeInt(gauge.days().size());
        for (FileCount.Day day : gauge.days()) {
            write(out, day);
        }
    }

    private static FileCount.GaugeCount gauge(ByteBuffer in) {
        return new FileCount.GaugeCount(
                Sealed.list(in, CountBytes::stretch),
                Sealed.list(in, CountBytes::stretch),
                new Gate.Part(in.getDouble(), in.getDouble(), in.getDouble()),
                Sealed.list(in, CountBytes::day));
    }

    private static void write(DataOutputStream out, FileCount.Day day) throws IOException {
        Level level = day.level();
        out.writeLong(day.day());
        out.writeLong(level.samples());
        for (double number : new double[] {level.mean(), level.squares(), level.lowest(), level.highest()}) {
            out.writeDouble(number);
        }
        Sealed.numbers(out, day.closed().ranges());
        Sealed.numbers(out, day.closed().counts());
        out.writeDouble(day.closed().roundedBelow());
        Sealed.numbers(out, day.open());
    }

    private static FileCount.Day day(ByteBuffer in) {
        return new FileCount.Day(
                in.getLong(),
                new Level(in.getLong(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()),
                new RangeTally.Ranges(Sealed.numbers(in), Sealed.numbers(in), in.getDouble()),
                Sealed.numbers(in));
    }

    private static void write(DataOutputStream out, Stretch stretch) throws IOException {
        out.writeDouble(stretch.from());
        out.writeDouble(stretch.to());
    }

    private static Stretch stretch(ByteBuffer in) {
        return new Stretch(in.getDouble(), in.getDouble());
    }

    /** In the language in which it was worded, if that is still the user's; otherwise in English. */
    private static FileCount.Remark remark(ByteBuffer in) {
        String gauge = Sealed.text(in);
        boolean understood = Sealed.text(in).equals(language());
        String own = Sealed.text(in);
        String english = Sealed.text(in);
        return new FileCount.Remark(gauge, understood ? own : english);
    }

    private static String language() {
        return Locale.getDefault().getLanguage();
    }
}
