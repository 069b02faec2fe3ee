package org.beachmark.io.internal.tables;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.DataTable;

/** A table that is another one, but for what a subclass overrides. */
public abstract class ForwardingTable implements DataTable {
    /** The table behind this one. */
    protected abstract DataTable table();

    @Override
    public String name() {
        return table().name();
    }

    @Override
    public List<Column> columns() {
        return table().columns();
    }

    @Override
    public Sampling sampling(int column) {
        return table().sampling(column);
    }

    @Override
    public List<Omission> omissions() {
        return table().omissions();
    }

    @Override
    public boolean next() {
        return table().next();
    }

    @Override
    public Optional<Block> nextBlock(Wanted wanted) {
        return table().nextBlock(wanted);
    }

    @Override
    public double number(int column) {
        return table().number(column);
    }

    @Override
    public double parse(String text) {
        return table().parse(text);
    }

    @Override
    public String text(int column) {
        return table().text(column);
    }

    @Override
    public String place() {
        return table().place();
    }

    @Override
    public double progress() {
        return table().progress();
    }

    @Override
    public void close() {
        table().close();
    }
}
