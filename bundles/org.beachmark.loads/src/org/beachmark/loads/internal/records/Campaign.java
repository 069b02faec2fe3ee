package org.beachmark.loads.internal.records;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.FileSeries;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.loads.counting.Residue;
import org.beachmark.loads.internal.rainflow.CycleSink;

/** One count of one or more channels through a series of records and saved counts. */
public final class Campaign {
    public static final Parameter<String> SAVE = Parameter.of(
                    "save-count", Messages.SAVE_COUNT_LABEL.text(), TextType.FILE, Messages.SAVE_COUNT_HELP.text())
            .optional()
            .asOutputFile()
            .inGroup(Groups.COUNTING);

    private final Context context;
    private final CountedRecord.Conversion conversion;
    private final IntFunction<CycleSink> sinks;
    private final Optional<Trace> trace;
    private final CampaignAccount account;
    private final List<Channel> channels = new ArrayList<>();
    private final Map<String, String> settings = new TreeMap<>();
    private final Set<String> sources = new LinkedHashSet<>();
    /** The warnings on the record itself, which a saved count carries on. */
    private final Set<String> warnings = new LinkedHashSet<>();

    private Optional<CountWriter> writer = Optional.empty();
    private List<String> names = List.of();
    private Headings first = new Headings("", List.of());
    private TimeSpan times = TimeSpan.NONE;
    private int done;
    private boolean resumed;

    /** The pieces so far of a file that has more to come. */
    private Optional<RecordFile.Read> begun = Optional.empty();

    /** Whether a file has been tested against its values. */
    private boolean judged;

    /**
     * A count that has yet to be run.
     *
     * @param sinks gives the sink of each channel in turn, from 0
     * @param trace takes the samples of the first channel
     */
    public Campaign(
            Context context, CountedRecord.Conversion conversion, IntFunction<CycleSink> sinks, Optional<Trace> trace) {
        this.context = context;
        this.conversion = conversion;
        this.sinks = sinks;
        this.trace = trace;
        account = new CampaignAccount(context);
        if (context.values().find(CountedRecord.SIGNED_SCALE).orElse(1.0) == 0) {
            throw CountedRecord.SIGNED_SCALE.fault(Messages.MUST_NOT.text());
        }
        Gauges.SCALINGS.forEach(parameter -> context.values()
                .find(parameter)
                .ifPresent(value -> settings.put(parameter.name(), String.valueOf(value))));
    }

    /** Streams the files that the context names into the sinks. */
    public List<CountedRecord> count(Parameter<String> residueChoice) {
        Residue residue = Residue.valueOf(
                context.values().find(residueChoice).orElse("half").toUpperCase(Locale.ROOT));
        try (DataTable all = context.open(CountedRecord.FILE)) {
            FileSeries files = FileSeries.of(all);
            names = files.names();
            Optional<String> saved = context.values().find(SAVE).filter(name -> context.wantsWorking());
            if (saved.isPresent()) {
                save(files, saved.get());
            } else {
                readAll(files);
            }
        }
        warnings.forEach(context::warn);
        account.report(title(), channels);
        OptionalDouble duration =
                times.duration(trace.filter(Trace::takesEvenSteps).isPresent(), context);
        List<CountedRecord> records = new ArrayList<>();
        for (Channel channel : channels) {
            channel.finish(residue, sentence -> context.warn(subject(channel) + sentence));
            context.step(new Step(
                    Messages.RAINFLOW_COUNT_STEP.text(),
                    residue == Residue.HALF
                            ? Messages.RAINFLOW_COUNT_FORMULA.text()
                            : Messages.CAMPAIGN_RAINFLOW_COUNT_FORMULA.text(),
                    Messages.RAINFLOW_COUNT_NUMBERS.text(
                            channel.samples(),
                            Columns.describe(first, channel.column()),
                            title(),
                            channel.scaling().reason()),
                    "ASTM E1049"));
            String name = first.columns().get(channel.column()).name();
            records.add(new CountedRecord(
                    name.isEmpty() ? Messages.COLUMN.text(channel.column() + 1) : name,
                    channel.samples(),
                    channel.scaling().unit(),
                    duration,
                    !resumed));
        }
        return records;
    }

    private void save(FileSeries files, String name) {
        try {
            if (Files.isRegularFile(files.path(name))
                    && Files.size(files.path(name)) > 0
                    && !SavedCount.isOne(files.path(name))) {
                throw SAVE.fault(Messages.EXISTS_AND_IS_NO_SAVED_COUNT.text(name));
            }
        } catch (IOException e) {
            throw SAVE.fault(Messages.EXISTS_AND_CANNOT_BE_READ.text(name));
        }
        SafeFiles.write(files.path(name), out -> {
            writer = Optional.of(new CountWriter(out));
            readAll(files);
            writer.get()
                    .tail(new SavedCount.Tail(
                            channels.stream()
                                    .map(channel -> new SavedCount.Open(channel.samples(), channel.openPoints()))
                                    .toList(),
                            times,
                            List.copyOf(sources),
                            List.copyOf(warnings)));
        });
    }

    private void readAll(FileSeries files) {
        // The first record settles the columns, and is the one whose headings are doubted.
        while (done < names.size() && !judged) {
            readInTurn(files, names.get(done));
        }
        if (done < names.size() && context instanceof FileTasks tasks) {
            countApart(files, tasks);
        }
        while (done < names.size()) {
            readInTurn(files, names.get(done));
        }
        channels.forEach(channel -> channel.flush(sentence -> warnings.add(subject(channel) + sentence)));
        if (channels.stream().allMatch(channel -> channel.samples() == 0)) {
            throw ColumnChoice.COLUMN.fault(Messages.COLUMN_OF_HAS_NO_NUMBERS.text(
                    Columns.describe(first, channels.get(0).column()), title()));
        }
    }

    /** Counts the files that are left as tasks, if the channels allow that. */
    private void countApart(FileSeries files, FileTasks tasks) {
        if (!takesParts()) {
            tasks.declineTasks();
            return;
        }
        List<FileTasks.Piece> pieces = names.stream()
                .skip(done)
                .flatMap(name -> PieceCounter.piecesOf(files, name).stream())
                .skip(begun.isPresent() ? 1 : 0)
                .toList();
        tasks.each(
                CountedRecord.FILE,
                pieces,
                new PieceCounter(
                        gauges(),
                        names.size() > 1,
                        channels.stream().map(Channel::isListing).toList()),
                (piece, count) ->
                        count.ifPresentOrElse(found -> merge(piece, found), () -> readInTurn(files, piece.name())));
    }

    private boolean takesParts() {
        return context instanceof FileTasks && channels.stream().allMatch(Channel::takesParts);
    }

    /** Streams a file, or its first piece if the others can be tasks, into the channels themselves. */
    private void readInTurn(FileSeries files, String name) {
        try {
            if (SavedCount.isOne(files.path(name))) {
                try (SavedCount saved = new SavedCount(files.path(name), name)) {
                    resume(saved);
                }
                context.progress((double) ++done / names.size());
            } else {
                try (DataTable table = files.open(name)) {
                    read(table, PieceCounter.piecesOf(files, name).get(0));
                }
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static InputException unreadable(String name, IOException cause) {
        return CountedRecord.FILE.fault(Messages.CANNOT_BE_READ.text(
                name, Objects.toString(cause.getMessage(), Messages.IT_ENDS_TOO_SOON.text())));
    }

    /** Takes the next piece, which was counted apart. */
    private void merge(FileTasks.Piece piece, PieceCounter.Count count) {
        for (int i = 0; i < channels.size(); i++) {
            channels.get(i).add(count.channels().get(i));
        }
        add(piece, count.file());
    }

    private Gauges gauges() {
        return new Gauges(
                first,
                channels.stream().map(Channel::column).toList(),
                channels.stream().map(Channel::scaling).toList(),
                settings,
                conversion);
    }

    /** Sets up the channels from the first file. */
    private void begin(DataTable table, List<Integer> columns, boolean filtered) throws IOException {
        first = new Headings(table.name(), table.columns());
        for (int column : columns) {
            CycleSink sink = sinks.apply(channels.size());
            Scaling scaling = conversion.of(table, column, Values.parse(Gauges.SCALINGS, settings), context);
            channels.add(new Channel(
                    column, scaling, context.values(), sink, channels.isEmpty() ? trace : Optional.empty()));
        }
        if (writer.isPresent()) {
            writer.get()
                    .head(new SavedCount.Head(
                            settings,
                            first,
                            columns,
                            channels.stream()
                                    .map(channel -> channel.scaling().factor())
                                    .toList(),
                            filtered || Channel.isFiltered(context.values())));
            for (int i = 0; i < channels.size(); i++) {
                channels.get(i).copyTo(writer.get().sink(i));
            }
        }
    }

    private void read(DataTable source, FileTasks.Piece opening) throws IOException {
        // The same doubt about each of a thousand files is told once.
        RecordFile file = new RecordFile(source, !judged, context, judged ? doubt -> {} : warnings::add);
        Survey table = file.table();
        if (channels.isEmpty()) {
            begin(table, file.choose(), false);
            account.begin(file.account(), table, channels);
        }
        RecordFile.Target target = gauges().target(table, channels, times, names.size() > 1, context);
        file.prepare(target.columns(), !judged);
        judged = true;
        FileTasks.Piece piece = takesParts() ? opening : new FileTasks.Piece(opening.name());
        add(piece, file.read(piece, target, share -> context.progress((done + share / piece.of()) / names.size())));
    }

    private void add(FileTasks.Piece piece, RecordFile.Read read) {
        RecordFile.Read file = begun.map(earlier -> earlier.then(read)).orElse(read);
        context.progress((done + (piece.index() + 1.0) / piece.of()) / names.size());
        begun = piece.isLast() ? Optional.empty() : Optional.of(file);
        if (piece.isLast()) {
            add(file);
            done++;
        }
    }

    private void add(RecordFile.Read file) {
        file.clock().doubt().ifPresent(sentence -> warnings.add(title() + ": " + sentence));
        account.add(file, warnings::add);
        join(file.times(), file.name(), List.of(file.name() + " (" + file.rows() + " rows)"));
    }

    private void resume(SavedCount saved) throws IOException {
        SavedCount.Head head = saved.head();
        Headings table = head.headings();
        adopt(head);
        if (channels.isEmpty()) {
            begin(table, ColumnChoice.among(table, head.columns(), context), head.filtered());
            account.begin(new Account(table, context), table, channels);
        }
        resumed = true;
        List<CycleSink> targets = new ArrayList<>(
                Collections.<CycleSink>nCopies(head.columns().size(), (range, mean, count, place) -> {}));
        List<Consumer<SavedCount.Tail>> residues = new ArrayList<>();
        for (Channel channel : channels) {
            int column = ColumnChoice.again(first, channel.column(), table);
            int index = head.columns().indexOf(column);
            if (index < 0) {
                throw ColumnChoice.COLUMN.fault(Messages.HOLDS_NO_COUNT_OF_COLUMN_ONLY.text(
                        table.name(),
                        Columns.describe(table, column),
                        head.columns().stream()
                                .map(i -> Columns.describe(table, i))
                                .collect(Collectors.joining(", "))));
            }
            double ratio = gauges().factor(channels.indexOf(channel), table, column, context)
                    / head.factors().get(index);
            targets.set(
                    index,
                    (range, mean, count, place) -> channel.closed(range * Math.abs(ratio), mean * ratio, count, place));
            residues.add(tail -> channel.resume(
                    Arrays.stream(tail.channels().get(index).points())
                            .map(point -> point * ratio)
                            .toArray(),
                    tail.channels().get(index).samples()));
            channel.interrupt(sentence -> warnings.add(subject(channel) + sentence));
        }
        saved.cycles(targets, context);
        SavedCount.Tail tail = saved.tail(targets.size());
        residues.forEach(residue -> residue.accept(tail));
        account.add(tail.channels().get(0).samples());
        warnings.addAll(tail.warnings());
        join(tail.times(), table.name(), tail.sources());
    }

    /** The scaling that a count was saved with stays in force. */
    private void adopt(SavedCount.Head head) {
        String name = head.headings().name();
        for (Parameter<?> scaling : Gauges.SCALINGS) {
            boolean inherited = settings.containsKey(scaling.name())
                    && context.values().find(scaling).isEmpty();
            if (inherited && !head.settings().containsKey(scaling.name())) {
                warnings.add(Messages.TAKES_SCALING_OF_FIRST.text(name, scaling.name(), first.name()));
            }
        }
        if (context.values().find(RowFilter.WHERE).isPresent()) {
            context.warn(Messages.FILTER_IS_NOT_APPLIED.text(name));
        }

        head.settings().forEach((key, text) -> {
            if (channels.isEmpty()) {
                settings.putIfAbsent(key, text);
            }
            if (!text.equals(settings.get(key))) {
                throw new InputException(
                        key, Messages.WAS_COUNTED_WITH_GIVE_SAME.text(name, key, text.replaceFirst("\\.0$", "")));
            }
        });
        if (head.filtered() && names.size() > 1) {
            warnings.add(Messages.SAVED_COUNTS_WERE_CLEARED.text());
        }
        if (!head.filtered() && Channel.isFiltered(context.values())
                || names.size() == 1 && context.values().find(Channel.SENTINEL).isPresent()) {
            context.warn(Messages.IS_COUNTED_ALREADY_SENTINELS.text(name));
        }
    }

    private void join(TimeSpan next, String name, List<String> counted) {
        if (done > 0 && times.equals(TimeSpan.NONE) && !next.equals(TimeSpan.NONE)) {
            times = new TimeSpan(0, 0, 0, 0, 0, 0, times.jump(), Messages.HAS_NO_TIMES.text(first.name()));
        }
        times = times.then(next, name);
        for (String source : counted) {
            if (!sources.add(source)) {
                warnings.add(Messages.COMES_TWICE_IN_THIS_COUNT.text(source));
            }
        }
    }

    private String title() {
        return names.size() == 1 ? first.name() : Messages.TO.text(names.get(0), names.get(names.size() - 1));
    }

    private String subject(Channel channel) {
        return title()
                + (channels.size() == 1 ? "" : Messages.COLUMN_PHRASE.text(Columns.describe(first, channel.column())))
                + ": ";
    }
}
