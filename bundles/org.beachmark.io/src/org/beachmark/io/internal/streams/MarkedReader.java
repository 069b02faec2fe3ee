package org.beachmark.io.internal.streams;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.parameters.Parameter;

/** A format that is known by how its files start, packed or not. Its parameters are those of delimited text. */
public abstract class MarkedReader implements TableReader {
    private final Pattern mark;

    public MarkedReader(String mark) {
        this.mark = Pattern.compile(mark);
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public final Fit fit(Path file) {
        return mark.matcher(Unpacking.start(file)).lookingAt() ? Fit.CERTAIN : Fit.NO;
    }
}
