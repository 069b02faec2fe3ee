package org.beachmark.runtime.internal.structures;

import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.io.internal.tables.NamedRows;

/** What a reader is handed for a table of details. It collects the remarks. */
final class TableContext implements Context, NamedRows, FileReading.Log {
    private final Values values;
    private final InputNames names;
    private final Result.Builder remarks = new Result.Builder();

    TableContext(Values values, InputNames names) {
        this.values = values;
        this.names = names;
    }

    Result remarks() {
        return remarks.build();
    }

    @Override
    public boolean isInput(String heading) {
        return names.isInput(heading);
    }

    @Override
    public Content contentOf(String heading) {
        return names.contentOf(heading);
    }

    @Override
    public Values values() {
        return values;
    }

    @Override
    public void warn(String sentence) {
        remarks.warning(sentence);
    }

    @Override
    public void step(Step step) {
        remarks.step(step);
    }

    @Override
    public void account(Table table) {
        remarks.table(table);
    }

    @Override
    public boolean wantsWorking() {
        return false;
    }

    @Override
    public boolean isSample() {
        return false;
    }

    @Override
    public void progress(double share) {
        // Such a table is read in a moment.
    }

    @Override
    public void checkCancelled() {
        // As above.
    }

    @Override
    public DataTable open(Parameter<String> file) {
        throw new UnsupportedOperationException("A reader opens no other file");
    }
}
