package org.beachmark.loads.internal.campaigns;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.beachmark.loads.internal.days.Stretch;

/** The stretches of one kind in which a gauge failed, from first to last. It keeps the longest, and counts the rest. */
final class Outages {
    static final int LISTED = 10;

    private final Finding.Kind kind;
    private final PriorityQueue<Stretch> longest = new PriorityQueue<>(
            Comparator.comparingDouble(Stretch::length).thenComparingDouble(stretch -> -stretch.from()));
    private Optional<Stretch> open = Optional.empty();
    private long count;

    Outages(Finding.Kind kind) {
        this.kind = kind;
    }

    /** One that starts within so many seconds of the end of the last is its continuation. */
    void add(Stretch next, double joinedWithin) {
        if (open.filter(last -> next.from() - last.to() <= joinedWithin).isPresent()) {
            open = Optional.of(new Stretch(open.orElseThrow().from(), next.to()));
        } else {
            close();
            open = Optional.of(next);
            count++;
        }
    }

    private void close() {
        open.ifPresent(longest::add);
        open = Optional.empty();
        if (longest.size() > LISTED) {
            longest.remove();
        }
    }

    long count() {
        return count;
    }

    /** Once all are added. */
    Stream<Finding> findings() {
        close();
        return longest.stream().map(stretch -> new Finding(kind, stretch, 0));
    }
}
