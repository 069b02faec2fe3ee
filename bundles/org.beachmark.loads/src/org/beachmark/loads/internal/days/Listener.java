package org.beachmark.loads.internal.days;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.tasks.FileAccess;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;

/** A context that keeps the warnings on one file, so that they can be told again when its count is used again. */
final class Listener implements Context {
    private final Context outer;
    private final String name;
    private final Set<FileCount.Remark> remarks = new LinkedHashSet<>();

    Listener(Context outer, String name) {
        this.outer = outer;
        this.name = name;
    }

    List<FileCount.Remark> remarks() {
        return List.copyOf(remarks);
    }

    void warn(String gauge, String sentence) {
        remarks.add(new FileCount.Remark(gauge, sentence.contains(name) ? sentence : name + ": " + sentence));
    }

    @Override
    public void warn(String sentence) {
        warn("", sentence);
    }

    @Override
    public Values values() {
        return outer.values();
    }

    @Override
    public DataTable open(Parameter<String> file) {
        return FileAccess.of(outer).open(file, this);
    }

    @Override
    public void checkCancelled() {
        outer.checkCancelled();
    }

    @Override
    public void step(Step step) {
        // The campaign has one working for all its files.
    }

    @Override
    public void progress(double share) {
        // It is counted in files.
    }

    @Override
    public boolean wantsWorking() {
        return false;
    }

    @Override
    public boolean isSample() {
        return false;
    }
}
