package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.text.TextFile;

/** A ground motion of NIED's K-NET or KiK-net: 17 lines of header, then counts, which include an offset. */
public final class KnetReader extends MarkedReader {
    private static final int HEADER_LINES = 17;
    private static final String NUMBER = "(\\d{1,15}(?:\\.\\d+)?)";

    /** For the extension registry. */
    public KnetReader() {
        super("Origin Time .*\\RLat\\.");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        DoubleSummaryStatistics raw = new DoubleSummaryStatistics();
        try (DataTable table = TextFile.read(file, name, context, text -> table(text, 0))) {
            while (table.next()) {
                context.checkCancelled();
                raw.accept(table.number(1));
            }
        }
        double mean = raw.getAverage();
        context.warn(Messages.RECORD_MEAN_GAL_IS_TAKEN_OFF.text(name, Numbers.text(mean)));
        return TextFile.read(file, name, context, text -> {
            double stated = field(text, "Max. Acc. (gal)", NUMBER, 1);
            double peak = Math.max(raw.getMax() - mean, mean - raw.getMin());
            if (Math.abs(peak - stated) > 0.01 * stated + 0.001) {
                context.warn(Messages.PEAK_IS_GAL_BUT_HEADER_SAYS.text(name, Numbers.text(peak), Numbers.text(stated)));
            }
            return table(text, mean);
        });
    }

    private static DataTable table(TextFile text, double offset) {
        double rate = field(text, "Sampling Freq(Hz)", NUMBER + "Hz", 1);
        String ratio = NUMBER + "\\(gal\\)/([1-9]\\d{0,14})";
        double gal = field(text, "Scale Factor", ratio, 1) / field(text, "Scale Factor", ratio, 2);
        long promised = Math.round(rate * field(text, "Duration Time(s)", NUMBER, 1));
        text.lines().skip(HEADER_LINES);
        return new RunTable(
                text, new DataTable.Column("acceleration", "gal"), 1 / rate, promised, counts -> counts * gal - offset);
    }

    private static double field(TextFile text, String label, String form, int group) {
        int index = text.find(0, line -> line.startsWith(label), Messages.LINE_PHRASE.text(label));
        Matcher value = Pattern.compile(form)
                .matcher(text.head().get(index).substring(label.length()).strip());
        if (!value.matches()) {
            throw new InputException(Messages.LINE_VALUE_OF_IS_NOT_AS_K_NET.text(text.name(), index + 1, label));
        }
        return Double.parseDouble(value.group(group));
    }
}
