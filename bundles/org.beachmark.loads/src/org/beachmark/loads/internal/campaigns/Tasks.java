package org.beachmark.loads.internal.campaigns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.tasks.FileAccess;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.loads.internal.days.FileCounter;
import org.beachmark.loads.internal.store.CountBytes;
import org.beachmark.loads.internal.store.Fingerprints;

/** What is done with a campaign's files on any thread or machine. A file at fault gives its fault as the result. */
final class Tasks {
    private Tasks() {}

    /** What is wrong with a file, and the input that would mend it, if there is one. */
    record Fault(Optional<String> parameter, String message) {
        static Fault of(InputException thrown) {
            return new Fault(thrown.parameter(), String.valueOf(thrown.getMessage()));
        }

        InputException exception() {
            return parameter
                    .map(name -> new InputException(name, message))
                    .orElseGet(() -> new InputException(message));
        }
    }

    /** Some bytes, or else a fault. */
    record Outcome(byte[] bytes, Optional<Fault> fault) {
        static Outcome of(String name, Reading<byte[]> work) {
            try {
                return new Outcome(work.get(), Optional.empty());
            } catch (InputException e) {
                return new Outcome(new byte[0], Optional.of(Fault.of(e)));
            } catch (IOException | UncheckedIOException e) {
                return new Outcome(
                        new byte[0], Optional.of(new Fault(Optional.empty(), Messages.CANNOT_BE_READ.text(name))));
            }
        }
    }

    @FunctionalInterface
    private interface Reading<T> {
        T get() throws IOException;
    }

    /** Gives the checksum of a file, in ASCII. */
    record Checksum() implements FileTasks.Task<Outcome> {
        @Override
        public Outcome run(FileTasks.Piece piece, Context context) {
            Path file = FileAccess.of(context).path(piece.name());
            return Outcome.of(
                    piece.name(), () -> Fingerprints.checksum(file, context).getBytes(StandardCharsets.US_ASCII));
        }
    }

    /** Gives the user's gauges with a file's headings for their numbers, as lines in UTF-8. */
    record Headings() implements FileTasks.Task<Outcome> {
        @Override
        public Outcome run(FileTasks.Piece piece, Context context) {
            return Outcome.of(
                    piece.name(),
                    () -> String.join("\n", FileCounter.headings(piece.name(), context))
                            .getBytes(StandardCharsets.UTF_8));
        }
    }

    /**
     * Gives the count of a file, as the store keeps it.
     *
     * @param named the gauges, in the place of those that the user has numbered; or none
     * @param after for the files that overlap others, the time after which each gauge is counted
     */
    record Count(List<String> named, Map<String, Map<String, Double>> after) implements FileTasks.Task<Outcome> {
        @Override
        public Outcome run(FileTasks.Piece piece, Context context) {
            String name = piece.name();
            return Outcome.of(
                    name,
                    () -> CountBytes.of(FileCounter.count(name, named, after.getOrDefault(name, Map.of()), context)));
        }
    }
}
