package org.beachmark.cli.internal.calculations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.files.FileNames;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.structures.DetailTable;
import org.beachmark.runtime.internal.structures.InputHeading;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Each row of a table as the flags of a quick command, which then reads them just as it would its own. */
final class DetailFlags {
    /** A row, with what its flags chose and set unless they were at fault. */
    record Flagged(Job.Row row, Optional<QuickInputs> inputs) {}

    private final QuickCommand command;
    private final CommandSpec spec;
    private final DetailTable table;
    private final Map<String, OptionSpec> options = new LinkedHashMap<>();

    /** The values on the command line, and the columns, by the names of their flags. */
    private final Map<String, Object> shared = new LinkedHashMap<>();

    private final Map<String, InputHeading> columns = new LinkedHashMap<>();

    /** Finds the flag of each heading, and refuses a heading that has none. */
    DetailFlags(QuickCommand command, Catalog catalog, ParseResult arguments, DetailTable table, String file) {
        this.command = command;
        this.spec = command.declare(catalog);
        this.table = table;
        for (OptionSpec option : spec.options()) {
            String name = option.longestName().substring(2);
            if (!option.usageHelp() && !option.versionHelp()) {
                options.put(name, option);
                if (arguments.hasMatchedOption(option.longestName())) {
                    shared.put(
                            name, arguments.matchedOption(option.longestName()).getValue());
                }
            }
        }
        table.headings().stream().filter(heading -> !heading.isNote()).forEach(heading -> {
            String flag = heading.among(options.keySet())
                    .orElseThrow(() -> new InputException(Messages.HEADING_IS_NO_FLAG.text(
                            file, heading.name(), command.name(), heading.nearest(options.keySet()))));
            if (columns.containsKey(flag)) {
                throw new InputException(Messages.TWO_HEADINGS_ARE_ONE_FLAG.text(file, flag));
            }
            columns.put(flag, heading);
        });
    }

    /** The rows, with the paths in their cells moved from the table's folder to the working one. */
    List<Flagged> rows(Path from, Path to) {
        Map<String, String> moved = new HashMap<>();
        UnaryOperator<String> move = path -> moved.computeIfAbsent(path, key -> FileNames.allMoved(path, from, to));
        return table.rows().stream()
                .map(row -> row.fault().isEmpty() ? flagged(row, move) : new Flagged(row, Optional.empty()))
                .toList();
    }

    private Flagged flagged(Job.Row row, UnaryOperator<String> move) {
        Map<String, Object> values = new LinkedHashMap<>(shared);
        Set<String> own = new HashSet<>();
        List<String> empty = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        columns.forEach((flag, heading) -> {
            String cell = heading.withUnit(row.cells().getOrDefault(heading.text(), ""));
            if (cell.equalsIgnoreCase(InputHeading.UNSET)) {
                values.remove(flag);
            } else if (cell.isEmpty()) {
                empty.add(flag);
            } else {
                values.put(flag, Objects.requireNonNull(options.get(flag)).isMultiValue() ? List.of(cell) : cell);
                own.add("--" + flag);
            }
            if (shared.containsKey(flag) && !Objects.equals(shared.get(flag), values.get(flag))) {
                warnings.add(Messages.CELL_OVERRIDES_FLAG.text(flag, shared.get(flag)));
            }
        });
        try {
            QuickInputs inputs = command.inputs(parsed(values));
            inputs.moveFiles(own, move);
            empty.forEach(flag -> inputs.defaultInUse(flag)
                    .ifPresent(text -> warnings.add(Messages.EMPTY_CELL_TAKES_DEFAULT.text(flag, text))));
            Optional.of(inputs.caveat()).filter(caveat -> !caveat.isEmpty()).ifPresent(warnings::add);
            return new Flagged(new Job.Row(row.name(), row.place(), row.cells(), warnings, ""), Optional.of(inputs));
        } catch (InputException e) {
            return new Flagged(
                    new Job.Row(row.name(), row.place(), row.cells(), List.of(), e.getMessage()), Optional.empty());
        }
    }

    /** As if they had been typed. No cell goes through the parser, so none can be taken for a flag. */
    private ParseResult parsed(Map<String, Object> values) {
        ParseResult.Builder result = ParseResult.builder(spec);
        values.forEach((flag, value) -> {
            OptionSpec option = Objects.requireNonNull(options.get(flag));
            option.setValue(value);
            result.addOption(option);
        });
        return result.build();
    }
}
