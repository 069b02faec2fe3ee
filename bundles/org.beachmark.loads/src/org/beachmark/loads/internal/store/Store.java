package org.beachmark.loads.internal.store;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.Product;
import org.beachmark.loads.internal.days.FileCount;

/**
 * The counts that were made under one set of inputs. A count's name follows from all that it was made of, so runs at
 * the same time need no lock: if two write one file, they write the same. The index only saves reading each data file
 * for its checksum, and to lose it costs no more than that.
 */
public final class Store implements AutoCloseable {
    private static final String INDEX = "index";

    /** The name of a count: of its file's name, of that file's content, and of the rows that were counted. */
    private static final Pattern ENTRY = Pattern.compile("(\\p{XDigit}{24}-){2}\\p{XDigit}{24}");

    private final Path root;
    private final Path folder;
    private final String inputs;
    private final boolean scratch;

    /** What a count was made of: a file's name and content, and the times after which some gauges were counted. */
    public record Key(String name, String checksum, Map<String, Double> after) {}

    /** What a data file was like when its checksum was taken. An empty stamp tells nothing. */
    public record Seen(String stamp, String checksum) {}

    private Store(Path root, String inputs, boolean scratch) {
        this.root = root;
        this.inputs = Fingerprints.shortOf(Sealed.FORMAT + Product.VERSION + inputs);
        this.scratch = scratch;
        folder = root.resolve(this.inputs);
    }

    /** In a folder, which is made if need be. The text holds every input that bears on a count. */
    public static Store in(Path root, String inputs) {
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new InputException(Messages.IS_NO_FOLDER.text(root));
        }
        return new Store(root, inputs, false);
    }

    /** One that is removed when it is closed. */
    public static Store scratch() {
        try {
            return new Store(Files.createTempDirectory("beachmark-"), "", true);
        } catch (IOException e) {
            throw new InputException(Messages.FOLDER_CANNOT_BE_MADE.text(System.getProperty("java.io.tmpdir")));
        }
    }

    /** By the names of the data files. */
    public Map<String, Seen> index() {
        Map<String, Seen> index = new TreeMap<>();
        Sealed.read(
                        folder.resolve(INDEX),
                        inputs,
                        in -> Sealed.list(
                                in, own -> Map.entry(Sealed.text(own), new Seen(Sealed.text(own), Sealed.text(own)))))
                .ifPresent(rows -> rows.forEach(row -> index.put(row.getKey(), row.getValue())));
        return index;
    }

    public void writeIndex(Map<String, Seen> index) {
        Sealed.write(folder.resolve(INDEX), inputs, Sealed.bytes(out -> {
            out.writeInt(index.size());
            for (Map.Entry<String, Seen> row : index.entrySet()) {
                Sealed.text(out, row.getKey());
                Sealed.text(out, row.getValue().stamp());
                Sealed.text(out, row.getValue().checksum());
            }
        }));
    }

    /** Whether something stands in the place of that count, be it sound or not. */
    public boolean has(Key key) {
        return Files.exists(path(key));
    }

    /** Empty if the count is absent or damaged. */
    public Optional<FileCount.Head> head(Key key) {
        return Sealed.read(path(key), seal(key), CountBytes::head);
    }

    public Optional<FileCount> count(Key key) {
        return Sealed.read(path(key), seal(key), CountBytes::count);
    }

    /** Keeps what {@link CountBytes} made, and drops the counts of the file's earlier contents. */
    public FileCount.Head write(Key key, byte[] count) {
        Path path = path(key);
        Sealed.write(path, seal(key), count);
        String ofFile = Fingerprints.shortOf(key.name()) + "-";
        String ofContent = ofFile + Fingerprints.shortOf(key.checksum());
        File[] outdated = path.getParent()
                .toFile()
                .listFiles((parent, name) -> name.startsWith(ofFile)
                        && !name.startsWith(ofContent)
                        && ENTRY.matcher(name).matches());
        if (outdated != null) {
            Arrays.stream(outdated).forEach(File::delete);
        }
        return CountBytes.head(ByteBuffer.wrap(count));
    }

    private String seal(Key key) {
        return inputs + " " + entry(key);
    }

    private static String entry(Key key) {
        return Stream.of(key.name(), key.checksum(), new TreeMap<>(key.after()).toString())
                .map(Fingerprints::shortOf)
                .collect(Collectors.joining("-"));
    }

    /** Each write looks through its folder, so the counts are spread over 256. */
    private Path path(Key key) {
        String entry = entry(key);
        return folder.resolve(entry.substring(0, 2)).resolve(entry);
    }

    @Override
    public void close() {
        if (scratch) {
            remove(root.toFile());
        }
    }

    private static boolean remove(File file) {
        File[] inside = file.listFiles();
        if (inside != null) {
            Arrays.stream(inside).forEach(Store::remove);
        }
        return file.delete();
    }
}
