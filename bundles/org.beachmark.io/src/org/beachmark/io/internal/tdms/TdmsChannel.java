package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.io.internal.channels.Samples;
import org.beachmark.io.internal.channels.Signal;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.instruments.StartTimes;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.TimeUnits;

/** A channel with its properties, which may change from one segment to the next. */
final class TdmsChannel {
    private final TdmsIndex index;
    private final TdmsIndex.Node node;
    private final String heading;
    private final String name;
    /** As they are at the end of the file: the channel's, over those of its group and its file. */
    private final Map<String, Object> properties = new HashMap<>();

    private final List<Part> parts = new ArrayList<>();
    private final Map<Messages, String> remarks = new EnumMap<>(Messages.class);

    /** The samples from an index on, up to the next part. The step is in s, and 0 where the file gives none. */
    private record Part(long first, double step, DoubleUnaryOperator scale) {}

    /**
     * Throws, with the reason as a clause, if the channel cannot be read.
     *
     * @param owners the file, the group and the channel, as far as they exist
     */
    TdmsChannel(TdmsIndex index, List<TdmsIndex.Node> owners, String heading, String name) throws IOException {
        this.index = index;
        this.heading = heading;
        this.name = name;
        node = owners.get(owners.size() - 1);
        if (!node.real && !node.stamps) {
            throw new IOException(Messages.IT_HOLDS_NO_PLAIN_NUMBERS.text());
        }
        List<TdmsIndex.Change> changes = new ArrayList<>();
        for (TdmsIndex.Node owner : owners) {
            changes.removeIf(change -> owner.properties.containsKey(change.property()));
            changes.addAll(owner.changes);
            properties.putAll(owner.properties);
        }
        changes.sort(Comparator.comparingInt(TdmsIndex.Change::segment));
        divide(changes);
    }

    /** Goes back from the end of the file, and undoes each change. */
    private void divide(List<TdmsIndex.Change> changes) throws IOException {
        TdmsScaling state = new TdmsScaling(new HashMap<>(properties));
        DoubleUnaryOperator scale = scale(state);
        boolean rescaled = false;
        int segment = index.segments.size();
        long sample = node.length;
        long end = node.length;
        for (int i = changes.size() - 1; i >= 0; i--) {
            TdmsIndex.Change change = changes.get(i);
            while (segment > change.segment()) {
                sample -= valuesIn(index.segments.get(--segment));
            }
            if (sample == 0 || !isUndone(change, sample)) {
                continue;
            }
            if (sample < end) {
                index.spend(1);
                scale = rescaled ? scale(state) : scale;
                rescaled = false;
                parts.add(new Part(sample, step(state), scale));
                end = sample;
            }
            rescaled |= change.property().startsWith("NI_");
            state.properties().put(change.property(), change.before().orElseThrow());
        }
        parts.add(new Part(0, step(state), rescaled ? scale(state) : scale));
        Collections.reverse(parts);
    }

    /** Whether the samples before a change have the former value. A change after the last sample is a correction. */
    private boolean isUndone(TdmsIndex.Change change, long sample) throws IOException {
        String property = change.property();
        boolean stated = change.before().filter(value -> !value.equals("")).isPresent();
        if (stated && sample < node.length) {
            if (property.equals("unit_string")) {
                throw new IOException(Messages.ITS_UNIT_CHANGES.text(sample));
            }
            remarks.put(
                    Messages.PROPERTY_CHANGES_AFTER_SAMPLE,
                    Messages.PROPERTY_CHANGES_AFTER_SAMPLE.text(name, property, Limits.quoted(heading), sample));
            return true;
        }
        if (stated || sample < node.length && property.startsWith("NI_")) {
            remarks.put(
                    Messages.PROPERTY_IS_STATED_LATE,
                    Messages.PROPERTY_IS_STATED_LATE.text(name, property, Limits.quoted(heading), sample));
        }
        return false;
    }

    private long valuesIn(TdmsIndex.Segment segment) {
        return segment.runs().containsKey(node)
                ? segment.chunks()
                        * Objects.requireNonNull(segment.runs().get(node)).count()
                : 0;
    }

    private DoubleUnaryOperator scale(TdmsScaling state) throws IOException {
        return node.stamps ? raw -> raw : state.function();
    }

    private static double step(TdmsScaling state) {
        return state.properties().get("wf_increment") instanceof Double stated && stated > 0 && stated < 1e9
                ? stated * secondsOfAxis(state)
                : 0;
    }

    private static double secondsOfAxis(TdmsScaling state) {
        return TimeUnits.secondsOfAxis(state.text("wf_xunit_string")).orElse(0);
    }

    Signal signal(BinaryFile file) throws IOException {
        TdmsScaling last = new TdmsScaling(properties);
        long origin = node.stamps ? (long) new TdmsCursor(file, index, node, 0, Long.BYTES * 2).at(0) : 0;
        Samples.Source raw = bufferBytes -> new TdmsCursor(file, index, node, origin, bufferBytes);
        Signal signal = Signal.of(
                        SampleTable.channel(heading, node.stamps ? "" : last.text("unit_string")),
                        node.length,
                        parts.size() == 1 ? raw.map(parts.get(0).scale()) : scaledByParts(raw))
                .sampled(meanStep(), start(last))
                .remarking(List.copyOf(remarks.values()));
        return node.stamps ? signal.stampedFrom(origin) : signal;
    }

    private Optional<Instant> start(TdmsScaling last) {
        double offset = properties.get("wf_start_offset") instanceof Double stated ? stated * secondsOfAxis(last) : 0;
        return properties.get("wf_start_time") instanceof TdmsType.Stamp stamp
                ? StartTimes.of(stamp.second(), stamp.fraction() + offset)
                : Optional.empty();
    }

    private double meanStep() throws IOException {
        if (parts.stream().anyMatch(part -> part.step() == 0)) {
            return 0;
        }
        return parts.size() == 1 ? parts.get(0).step() : times().open(0).at(node.length) / node.length;
    }

    private Samples.Source scaledByParts(Samples.Source source) {
        return bufferBytes -> {
            Samples raw = source.open(bufferBytes);
            Walk walk = new Walk();
            return sample -> walk.partOf(sample).scale().applyAsDouble(raw.at(sample));
        };
    }

    /** By the steps, in s from the first sample. */
    Samples.Source times() {
        double step = parts.get(0).step();
        return parts.size() == 1 ? bufferBytes -> sample -> sample * step : bufferBytes -> new Walk()::timeOf;
    }

    /** Goes through the parts. */
    private final class Walk {
        private int at;
        private double startTime;

        Part partOf(long sample) {
            for (; at + 1 < parts.size() && sample >= parts.get(at + 1).first(); at++) {
                startTime += (parts.get(at + 1).first() - parts.get(at).first())
                        * parts.get(at).step();
            }
            return parts.get(at);
        }

        double timeOf(long sample) {
            Part part = partOf(sample);
            return startTime + (sample - part.first()) * part.step();
        }
    }
}
