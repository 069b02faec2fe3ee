package org.beachmark.loads.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.roles.TimeColumns;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Scaling;

/**
 * One channel of a record after its pass through the rainflow counter.
 *
 * @param name the column's heading, or its number
 * @param samples the values counted, without the missing ones
 * @param unit of the ranges that the sink got
 * @param duration in s, if the record has times
 * @param ordered whether each cycle came with the place of its peak, which a saved count does not keep
 */
public record CountedRecord(String name, long samples, String unit, OptionalDouble duration, boolean ordered) {
    /** The file or files. */
    public static final Parameter<String> FILE =
            Parameter.of("file", Messages.FILE_LABEL.text(), TextType.FILE, Messages.FILE_HELP.text());

    /** The scale of a loading, whose gauge may be wired the other way round. */
    public static final Parameter<Double> SIGNED_SCALE = Parameter.of(
                    Scaling.SCALE.name(), Scaling.SCALE.label(), NumberType.of(Dimension.NONE), Scaling.SCALE.help())
            .optional();

    /** Chooses the factor between a column's numbers and the counted values. */
    public enum Conversion {
        AS_RECORDED,
        TO_STRESS;

        public Scaling of(DataTable table, int column, Values values, Context context) {
            return this == AS_RECORDED
                    ? Scaling.asRecorded(table, column, values, context)
                    : Scaling.toStress(table, column, values, context);
        }
    }

    /** The choice of residue, whose default differs between a count and a life. */
    public static Parameter<String> residue(String byDefault) {
        return Parameter.of(
                        "residue",
                        Messages.RESIDUE_LABEL.text(),
                        ChoiceType.of("half", "repeat"),
                        Messages.RESIDUE_HELP.text())
                .withDefault(byDefault)
                .withOptionLabels(Messages.OPTION_RESIDUE_HALF.text(), Messages.OPTION_RESIDUE_REPEAT.text())
                .inGroup(Groups.COUNTING);
    }

    /** The parameters that a {@link Campaign} reads, with the caller's own before those for dirty records. */
    public static List<Parameter<?>> parameters(Parameter<Double> scale, Parameter<?>... more) {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                FILE, ColumnChoice.COLUMN, scale, Scaling.MODULUS, Scaling.UNIT, TimeColumns.COLUMN, TimeColumns.UNIT));
        all.addAll(List.of(more));
        all.addAll(List.of(Channel.SENTINEL, Channel.SPIKE, Channel.DRIFT, Channel.GATE, RowFilter.WHERE));
        return List.copyOf(all);
    }

    /** Those of them that bear on how the file is read. */
    public static List<Parameter<?>> reading(Parameter<Double> scale) {
        return List.of(
                FILE,
                ColumnChoice.COLUMN,
                scale,
                Scaling.MODULUS,
                Scaling.UNIT,
                TimeColumns.COLUMN,
                TimeColumns.UNIT,
                Channel.SENTINEL,
                RowFilter.WHERE);
    }
}
