package org.beachmark.io;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.parameters.Values;
import org.beachmark.testing.OnRuntime;
import org.beachmark.testing.SampleFiles;

/** A test that reads files through the installed readers, and looks at the table before any analysis does. */
abstract class OnReaders extends OnRuntime {
    /** The record of {@link SampleFiles}, in MPa at steps of 0.5 s. */
    static final double[] GAUGE = {0, 100, 20, 60, -40, 30};

    /** All that a table gave. The cells are by column, and the warnings one on each line. */
    record Reading(
            List<DataTable.Column> columns,
            List<List<String>> cells,
            List<DataTable.Sampling> samplings,
            List<DataTable.Omission> omissions,
            String warnings) {
        List<String> names() {
            return columns.stream().map(DataTable.Column::name).toList();
        }

        List<String> texts(String column) {
            assertTrue(names().contains(column), () -> column + " is not in " + names());
            return cells.get(names().indexOf(column));
        }

        double[] numbers(String column) {
            return texts(column).stream()
                    .mapToDouble(text -> text.equals("NAN") ? Double.NaN : Double.parseDouble(text.replace(',', '.')))
                    .toArray();
        }

        DataTable.Sampling sampling(String column) {
            return samplings.get(names().indexOf(column));
        }
    }

    Reading reading(String content) {
        return reading(SampleFiles.bytes(content));
    }

    Reading reading(byte[] content) {
        return reading(content, Map.of());
    }

    Reading reading(byte[] content, String sheet) {
        return reading(content, Map.of("sheet", sheet));
    }

    private Reading reading(byte[] content, Map<String, String> inputs) {
        Path file = folder.resolve(write("file", content));
        List<String> warnings = new ArrayList<>();
        try (DataTable table = open(file, inputs, warnings)) {
            List<List<String>> cells = new ArrayList<>();
            table.columns().forEach(column -> cells.add(new ArrayList<>()));
            while (table.next()) {
                IntStream.range(0, cells.size()).forEach(i -> cells.get(i).add(table.text(i)));
            }
            List<DataTable.Sampling> samplings =
                    IntStream.range(0, cells.size()).mapToObj(table::sampling).toList();
            return new Reading(table.columns(), cells, samplings, table.omissions(), String.join("\n", warnings));
        } catch (IOException e) {
            throw new InputException("file: " + Objects.toString(e.getMessage(), "it ends too soon"));
        }
    }

    static DataTable open(Path file, Map<String, String> inputs, List<String> warnings) throws IOException {
        List<TableReader> readers = catalog().readers();
        Values values = Values.parse(
                readers.stream().flatMap(reader -> reader.parameters().stream()).toList(), inputs);
        Context context = (Context) Proxy.newProxyInstance(
                Context.class.getClassLoader(), new Class<?>[] {Context.class}, (self, method, arguments) -> {
                    if (method.getName().equals("warn")) {
                        warnings.add((String) arguments[0]);
                    }
                    return method.getName().equals("values") ? values : null;
                });
        for (TableReader.Fit fit : List.of(TableReader.Fit.CERTAIN, TableReader.Fit.POSSIBLE)) {
            for (TableReader reader : readers) {
                if (reader.fit(file) == fit) {
                    return reader.open(file, "file", context);
                }
            }
        }
        throw new AssertionError("no reader fits");
    }

    void assertUnread(byte[] content, String... parts) {
        assertBadInput(() -> reading(content), parts);
    }

    static String sample(String format) {
        return new String(SampleFiles.all().get(format), StandardCharsets.ISO_8859_1);
    }

    static double[] first(int count) {
        return Arrays.copyOf(GAUGE, count);
    }

    /** Without some bytes at the end; or with zeros added, if their number is negative. */
    static byte[] less(byte[] content, int bytes) {
        return Arrays.copyOf(content, content.length - bytes);
    }
}
