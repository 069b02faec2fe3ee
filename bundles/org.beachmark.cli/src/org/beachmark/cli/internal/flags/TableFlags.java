package org.beachmark.cli.internal.flags;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.runtime.internal.structures.DetailTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags that say how a table of details is read. */
public final class TableFlags {
    private static final String NOTES = "notes";

    /** What opens the flags that say how the table itself is read. The readers' own are for the rows' files. */
    private static final String TABLE = "table-";

    private TableFlags() {}

    public static void declare(CommandSpec spec, Catalog catalog) {
        Specs.flag(spec, NOTES, "HEADING,...", Messages.COLUMNS_THAT_SET_NOTHING.text());
        DetailTable.options(catalog)
                .forEach(option -> Specs.flag(
                        spec,
                        TABLE + option.name(),
                        QuickInputs.label(option.type()),
                        Messages.AS_FOR_THE_TABLE.text(option.name())));
    }

    /** Their names. */
    public static List<String> names(Catalog catalog) {
        return Stream.concat(
                        Stream.of(NOTES), DetailTable.options(catalog).stream().map(option -> TABLE + option.name()))
                .toList();
    }

    /** A report also lists the checksums of the tables, which the study no longer needs. */
    public static StudyOutcome withChecksums(StudyOutcome outcome, Map<String, Path> tables, Outputs outputs) {
        Map<String, String> checksums = new LinkedHashMap<>();
        outputs.report()
                .ifPresent(report -> tables.forEach((name, file) -> checksums.put(name, Dependencies.checksum(file))));
        checksums.putAll(outcome.checksums());
        return outcome.with(checksums);
    }

    public static DetailTable read(String name, ParseResult arguments, Path folder, Catalog catalog) {
        Map<String, String> options = new HashMap<>();
        DetailTable.options(catalog)
                .forEach(option -> Specs.value(arguments, TABLE + option.name())
                        .ifPresent(text -> options.put(option.name(), text)));
        List<String> notes = Specs.value(arguments, NOTES)
                .map(text -> List.of(text.split(",")))
                .orElse(List.of());
        try {
            return DetailTable.read(new DetailTable.Source(folder, name, options, notes), catalog);
        } catch (InputException e) {
            String flag = e.parameter()
                    .map(parameter -> "--" + (parameter.equals(NOTES) ? "" : TABLE) + parameter)
                    .filter(known -> arguments.commandSpec().findOption(known) != null)
                    .map(known -> known + ": ")
                    .orElse("");
            throw new InputException(flag + e.getMessage());
        }
    }
}
