package org.beachmark.io.internal.uff;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.instruments.NumberRun;
import org.beachmark.io.internal.streams.Limits;

/** The time histories of a universal file, from one pass over its data sets. */
final class UffIndex {
    private static final int MAX_FUNCTIONS = 500;
    private final List<UffFunction> functions = new ArrayList<>();
    /** The time history whose data set has yet to close. */
    private Optional<UffFunction> open = Optional.empty();

    private int others;

    private UffIndex() {}

    static List<UffFunction> of(UffStream.Opener opener, String name, Context context) throws IOException {
        UffIndex index = new UffIndex();
        try (UffStream in = opener.open()) {
            index.read(in, context);
        } catch (EOFException e) {
            index.keepWholeValues(opener);
            context.warn(Messages.IS_CUT_SHORT_IN_DATA_SET.text(name));
        }
        if (index.others > 0) {
            context.warn(Messages.FUNCTION_S_THAT_ARE_NO_REAL.text(name, index.others));
        }
        return index.functions;
    }

    private void read(UffStream in, Context context) throws IOException {
        for (Optional<String> line = in.nextLine(); line.isPresent(); line = in.nextLine()) {
            if (line.get().isBlank()) {
                continue;
            }
            if (!line.get().strip().equals(UffStream.FENCE.strip())) {
                throw in.nextLine().isEmpty() && line.get().matches("[-\\s\\x00]*")
                        ? new EOFException()
                        : new IOException(Messages.STANDS_BETWEEN_ITS_DATA_SETS.text(Limits.quoted(line.get())));
            }
            String opening = nextLine(in).strip();
            if (opening.matches("58|58b .*")) {
                open = UffFunction.read(in, opening);
                others += open.isEmpty() ? 1 : 0;
            }
            close(in, context);
        }
    }

    private void close(UffStream in, Context context) throws IOException {
        boolean binary = open.filter(function -> function.valueBytes() > 0).isPresent();
        for (String line = nextLine(in); !line.equals(UffStream.FENCE); line = nextLine(in)) {
            context.checkCancelled();
            if (binary && !line.matches("[-\\s\\x00]*")) {
                throw new IOException(Messages.HEADER_PROMISES_VALUES_AND_THERE_ARE_MORE.text(
                        open.orElseThrow().count()));
            }
        }
        open.ifPresent(functions::add);
        open = Optional.empty();
        if (functions.size() > MAX_FUNCTIONS) {
            throw new IOException(Messages.IT_HOLDS_OVER_TIME_HISTORIES.text(MAX_FUNCTIONS));
        }
    }

    private static String nextLine(UffStream in) throws IOException {
        return in.nextLine().orElseThrow(EOFException::new);
    }

    private void keepWholeValues(UffStream.Opener opener) throws IOException {
        if (open.isPresent()) {
            long whole = wholeValues(open.get(), opener);
            if (whole > 0) {
                functions.add(open.get().cutTo(whole));
            }
        }
        if (functions.isEmpty()) {
            throw new IOException(Messages.IT_IS_CUT_SHORT_BEFORE_VALUES.text());
        }
    }

    private static long wholeValues(UffFunction function, UffStream.Opener opener) throws IOException {
        try (UffStream in = opener.open()) {
            in.skip(function.offset());
            if (function.valueBytes() > 0) {
                in.skip(Long.MAX_VALUE);
                return (in.offset() - function.offset()) / (function.valueBytes() + function.timeBytes());
            }
            NumberRun run = in.numbers();
            long numbers = 0;
            while (!Double.isNaN(run.next())) {
                numbers++;
            }
            return function.step() == 0 ? numbers / 2 : numbers;
        }
    }
}
