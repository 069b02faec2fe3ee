package org.beachmark.io.internal.channels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beachmark.core.Numbers;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;

/** Sorts a file's channels into tables: those of one folder that have the same length and time step. */
public final class Grouping {
    /** A logger may keep the step of one channel as a float, and that of the next as a double. */
    private static final double SAME_STEP = 1e-6;

    private final String name;
    private final Timing timing;
    private final Map<List<Object>, List<Draft>> byPlace = new HashMap<>();
    private final List<Draft> drafts = new ArrayList<>();
    private int channels;

    /** The step is in s, and 0 if the file gives none. */
    private record Draft(
            String folder, long length, double step, Samples.Source times, List<Signal> members, List<Signal> clocks) {
        boolean isMeasured() {
            return members.size() > clocks.size();
        }
    }

    /** The name is the file's. */
    public Grouping(String name, Timing timing) {
        this.name = name;
        this.timing = timing;
    }

    /** Adds a channel whose step, if it has one, is even. The folder is empty in a format that has none. */
    public void add(String folder, Signal signal) throws IOException {
        double step = signal.sampling().step().orElse(0);
        add(folder, signal, bufferBytes -> index -> index * step);
    }

    /** Adds a channel with the times, in s, that its header gives it. */
    public void add(String folder, Signal signal, Samples.Source times) throws IOException {
        Limits.checkColumns(++channels, name);
        double step = signal.sampling().step().orElse(0);
        List<Draft> alike = byPlace.computeIfAbsent(List.of(folder, signal.length()), key -> new ArrayList<>());
        Draft draft = alike.stream()
                .filter(other -> Math.abs(other.step() - step) <= SAME_STEP * step)
                .findFirst()
                .orElseGet(() -> {
                    Draft fresh = new Draft(folder, signal.length(), step, times, new ArrayList<>(), new ArrayList<>());
                    alike.add(fresh);
                    drafts.add(fresh);
                    return fresh;
                });
        draft.members().add(signal);
        if (timing != Timing.BY_STEP && Clocks.isClock(signal)) {
            draft.clocks().add(signal);
        }
    }

    /** The tables, in the order of their first channels. In a file that is cut short, a clock may outlast them. */
    public List<SignalGroup> groups(boolean cutShort) throws IOException {
        List<Draft> timekeepers =
                drafts.stream().filter(draft -> !draft.clocks().isEmpty()).toList();
        List<Draft> listed = drafts.stream()
                .filter(draft ->
                        draft.members().stream().anyMatch(one -> one.origin().isEmpty()))
                .toList();
        Map<String, Long> shares = listed.stream().collect(Collectors.groupingBy(Draft::folder, Collectors.counting()));
        List<SignalGroup> groups = new ArrayList<>();
        for (Draft draft : listed) {
            List<Signal> members = new ArrayList<>(draft.members());
            List<Signal> clocks = draft.clocks().isEmpty() ? borrowed(draft, timekeepers, cutShort) : draft.clocks();
            members.addAll(draft.clocks().isEmpty() ? clocks : List.of());
            // So that a channel has the same number whether or not its file has stamps.
            members.sort(Comparator.comparing(signal -> signal.origin().isPresent()));
            Signal times = Signal.of(SampleTable.TIME, draft.length(), draft.times())
                    .sampled(draft.step(), members.get(0).sampling().start());
            groups.add(new SignalGroup(
                    title(draft, shares.getOrDefault(draft.folder(), 0L) == 1),
                    timing.timed(members, clocks, times, name),
                    draft.isMeasured()));
        }
        return groups;
    }

    /** The only clock of that length that stands apart from any channel: in the same folder, or else in the file. */
    private static List<Signal> borrowed(Draft draft, List<Draft> timekeepers, boolean cutShort) {
        List<Draft> free = timekeepers.stream()
                .filter(other -> !other.isMeasured())
                .filter(other -> other.length() == draft.length()
                        || cutShort
                                && other.length() > draft.length()
                                && other.folder().equals(draft.folder()))
                .toList();
        List<Draft> near = free.stream()
                .filter(other -> other.folder().equals(draft.folder()))
                .toList();
        List<Draft> found = near.isEmpty() ? free : near;
        return found.size() == 1 && found.get(0).clocks().size() == 1
                ? List.of(found.get(0).clocks().get(0).cutTo(draft.length()))
                : List.of();
    }

    private static String title(Draft draft, boolean alone) {
        if (draft.folder().isEmpty()) {
            return draft.step() > 0
                    ? Messages.VALUES_AT.text(draft.length(), Numbers.text(draft.step()))
                    : Messages.VALUES.text(draft.length());
        }
        return alone
                ? draft.folder()
                : draft.folder() + ", " + Messages.VALUES_AT.text(draft.length(), Numbers.exact(draft.step()));
    }
}
