package org.beachmark.loads.internal.campaigns;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.internal.tasks.FileAccess;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.loads.internal.days.FileCount;
import org.beachmark.loads.internal.days.GaugeNames;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.store.Fingerprints;
import org.beachmark.loads.internal.store.Store;

/** Brings the store up to date with a campaign's files, and reads only those that are new or changed. */
final class Stock {
    private final Context context;
    private final FileAccess files;
    private final Store store;
    private final List<String> named;
    private final Map<String, Fingerprints.Stamp> stamps = new HashMap<>();
    private final Map<String, Tasks.Fault> faults = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> rebuilt = new LinkedHashSet<>();
    private final Set<String> gone = new TreeSet<>();

    /** Thousands of files have the same gauges, and share one list of them. */
    private final Map<List<FileCount.Gauge>, List<FileCount.Gauge>> gaugeLists = new HashMap<>();

    /** A count in the store. */
    record Entry(Store.Key key, FileCount.Head head) {
        String name() {
            return key.name();
        }
    }

    /** The context must be a {@link FileTasks}. */
    Stock(Context context, Store store, List<String> named) {
        this.named = named;
        this.context = context;
        this.store = store;
        files = FileAccess.of(context);
    }

    /** If the user numbers any gauge, all of them by the headings of the first file that has those columns. */
    static List<String> named(List<String> names, Context context) {
        List<String> named = new ArrayList<>();
        boolean numbered = GaugeNames.areNumbered(context.values());
        for (int i = 0; numbered && named.isEmpty() && i < names.size(); i++) {
            if (Files.isReadable(FileAccess.of(context).path(names.get(i)))) {
                List<FileTasks.Piece> one = List.of(new FileTasks.Piece(names.get(i)));
                ((FileTasks) context)
                        .each(
                                CountedRecord.FILE,
                                one,
                                new Tasks.Headings(),
                                (piece, outcome) -> new String(outcome.bytes(), StandardCharsets.UTF_8)
                                        .lines()
                                        .forEach(named::add));
            }
        }
        return List.copyOf(named);
    }

    /** The counts of all the files that can be read, each whole. */
    List<Entry> update(List<String> names) {
        faults.clear();
        Map<String, Store.Seen> index = store.index();
        Map<String, Store.Seen> before = Map.copyOf(index);
        List<String> unknown = new ArrayList<>();
        for (String name : names) {
            if (isReadable(name) && !isUnchanged(name, index)) {
                unknown.add(name);
            }
        }
        each(unknown, new Tasks.Checksum(), (name, checksum) -> {
            Fingerprints.Stamp stamp = stampOf(name);
            index.put(
                    name,
                    new Store.Seen(
                            stamp.telling() ? stamp.text() : "", new String(checksum, StandardCharsets.US_ASCII)));
        });
        List<Store.Key> keys = names.stream()
                .filter(name -> !faults.containsKey(name))
                .map(name -> new Store.Key(
                        name, Objects.requireNonNull(index.get(name)).checksum(), Map.of()))
                .toList();
        List<Entry> entries = counted(keys);
        findGone(index, entries);
        if (!index.equals(before) && !entries.isEmpty()) {
            store.writeIndex(index);
        }
        return entries;
    }

    private boolean isReadable(String name) {
        try {
            SafeFiles.checkReadable(files.path(name), name, Messages.RECORD_WITH_DATES.text());
            return true;
        } catch (InputException e) {
            faults.put(name, Tasks.Fault.of(e));
            return false;
        }
    }

    private boolean isUnchanged(String name, Map<String, Store.Seen> index) {
        Fingerprints.Stamp stamp = Fingerprints.stamp(files.path(name));
        stamps.put(name, stamp);
        return stamp.telling()
                && index.getOrDefault(name, new Store.Seen("", "")).stamp().equals(stamp.text());
    }

    private Fingerprints.Stamp stampOf(String name) {
        return stamps.getOrDefault(name, new Fingerprints.Stamp("", false));
    }

    /** A file that has only been renamed or moved is not gone, nor is one that was never counted. */
    private void findGone(Map<String, Store.Seen> index, List<Entry> entries) {
        Set<String> present =
                entries.stream().map(entry -> entry.key().checksum()).collect(Collectors.toSet());
        index.forEach((name, seen) -> {
            if (!present.contains(seen.checksum())
                    && !faults.containsKey(name)
                    && !Files.exists(files.path(name))
                    && store.has(new Store.Key(name, seen.checksum(), Map.of()))) {
                gone.add(name);
            }
        });
    }

    /** Those counts, from the store or else made now. One that cannot be made is left out, and its fault noted. */
    List<Entry> counted(List<Store.Key> keys) {
        List<Entry> entries = new ArrayList<>();
        Map<String, Store.Key> due = new LinkedHashMap<>();
        Map<String, Map<String, Double>> after = new HashMap<>();
        for (Store.Key key : keys) {
            context.checkCancelled();
            Optional<FileCount.Head> head = store.head(key);
            head.ifPresent(found -> entries.add(entry(key, found)));
            if (head.isEmpty()) {
                due.put(key.name(), key);
                if (!key.after().isEmpty()) {
                    after.put(key.name(), key.after());
                }
                if (store.has(key)) {
                    rebuilt.add(key.name());
                }
            }
        }
        each(List.copyOf(due.keySet()), new Tasks.Count(named, after), (name, count) -> {
            Store.Key key = asRead(Objects.requireNonNull(due.get(name)));
            entries.add(entry(key, store.write(key, count)));
            read.add(name);
            context.progress(Math.min(1, (double) read.size() / due.size()));
        });
        return entries;
    }

    /** A file that its logger wrote to meanwhile no longer has its checksum, so its count must serve this run alone. */
    private Store.Key asRead(Store.Key key) {
        boolean same = Fingerprints.stamp(files.path(key.name()))
                .text()
                .equals(stampOf(key.name()).text());
        return same ? key : new Store.Key(key.name(), UUID.randomUUID().toString(), key.after());
    }

    private Entry entry(Store.Key key, FileCount.Head head) {
        List<FileCount.Gauge> gauges = gaugeLists.computeIfAbsent(head.gauges(), own -> own);
        return new Entry(key, new FileCount.Head(head.span(), head.gap(), head.zoned(), gauges));
    }

    private void each(List<String> names, FileTasks.Task<Tasks.Outcome> task, BiConsumer<String, byte[]> taker) {
        if (!names.isEmpty()) {
            List<FileTasks.Piece> pieces =
                    names.stream().map(FileTasks.Piece::new).toList();
            ((FileTasks) context)
                    .each(
                            CountedRecord.FILE,
                            pieces,
                            task,
                            (piece, outcome) -> outcome.fault()
                                    .ifPresentOrElse(
                                            fault -> faults.put(piece.name(), fault),
                                            () -> taker.accept(piece.name(), outcome.bytes())));
        }
    }

    /** By the names of the files that could not be counted. */
    Map<String, Tasks.Fault> faults() {
        return faults;
    }

    /** The files that were counted in this run. */
    Set<String> read() {
        return read;
    }

    /** Those of them whose count in the store was damaged. */
    Set<String> rebuilt() {
        return rebuilt;
    }

    /** The files that an earlier run counted, and that no longer exist. */
    Set<String> gone() {
        return gone;
    }
}
