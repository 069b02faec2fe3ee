package org.beachmark.io.internal.channels;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.streams.Limits;

/** The channels of a file that are left out, each with its reason. */
public final class LeftOut {
    private static final int LISTED = 5;
    private final Map<String, List<String>> channels = new LinkedHashMap<>();

    /** The reason is a clause, such as "it holds text". */
    public void add(String channel, String reason) {
        channels.computeIfAbsent(reason, key -> new ArrayList<>()).add(Limits.quoted(channel));
    }

    /** Warns of each reason; or refuses a file of which nothing is left, and says why. */
    public void report(List<SignalGroup> groups, String name, Context context) {
        if (groups.isEmpty() && !channels.isEmpty()) {
            throw new InputException(Messages.HOLDS_NO_GROUPS_THAT_CAN_BE_READ.text(
                    name, clauses().limit(LISTED).collect(Collectors.joining("; "))));
        }
        clauses().forEach(clause -> context.warn(Messages.SENTENCE_ON_FILE.text(name, clause)));
    }

    private Stream<String> clauses() {
        return channels.entrySet().stream().map(entry -> clause(entry.getValue(), entry.getKey()));
    }

    private static String clause(List<String> names, String reason) {
        if (names.size() == 1) {
            return Messages.CHANNEL_IS_LEFT_OUT_SINCE.text(names.get(0), reason);
        }
        String list =
                names.stream().limit(LISTED).collect(Collectors.joining(", ", "", names.size() > LISTED ? " ..." : ""));
        return Messages.CHANNELS_ARE_LEFT_OUT_SINCE.text(names.size(), list, reason);
    }
}
