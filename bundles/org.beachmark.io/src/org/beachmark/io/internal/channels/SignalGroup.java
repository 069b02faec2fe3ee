package org.beachmark.io.internal.channels;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Sheets;
import org.beachmark.io.internal.streams.TableChoice;

/**
 * Channels of one length, which make a table.
 *
 * @param name by which the user picks it
 * @param measured false if it has nothing but times
 */
public record SignalGroup(String name, List<Signal> signals, boolean measured) {
    /** The table that the user picks, or the join of several. It takes the file over. */
    public static DataTable table(List<SignalGroup> groups, Closeable owner, Path file, String name, Context context)
            throws IOException {
        TableChoice choice = TableChoice.of(file, name, context);
        List<String> names = groups.stream().map(SignalGroup::name).toList();
        List<SignalGroup> measured =
                groups.stream().filter(SignalGroup::measured).toList();
        List<SignalGroup> chosen = choice.wanted()
                .map(text -> several(groups, names, text))
                .orElse(measured.size() == 1 ? measured : List.of());
        if (chosen.isEmpty()) {
            List<List<String>> headings = groups.stream()
                    .map(group ->
                            group.columns().stream().map(DataTable.Column::name).toList())
                    .toList();
            chosen =
                    List.of(groups.get(choice.among(names, headings, Messages.GROUPS_OF_CHANNELS_WITH_NUMBERS.text())));
        }
        List<Signal> signals = Joining.of(chosen, name);
        signals.stream().flatMap(signal -> signal.remarks().stream()).distinct().forEach(context::warn);
        return new SignalTable(name, signals, owner);
    }

    /** Those that a text names as "all" or as a list; none if it is anything else. */
    private static List<SignalGroup> several(List<SignalGroup> groups, List<String> names, String text) {
        if (Sheets.find(names, text).isPresent()) {
            return List.of();
        }
        if (text.equalsIgnoreCase("all")) {
            return groups.stream().filter(SignalGroup::measured).toList();
        }
        List<OptionalInt> found = Arrays.stream(text.split(",", -1))
                .map(part -> Sheets.find(names, part.strip()))
                .toList();
        return found.stream().allMatch(OptionalInt::isPresent)
                ? found.stream()
                        .map(OptionalInt::getAsInt)
                        .distinct()
                        .map(groups::get)
                        .toList()
                : List.of();
    }

    long length() {
        return signals.get(0).length();
    }

    List<DataTable.Column> columns() {
        return signals.stream().map(Signal::column).toList();
    }
}
