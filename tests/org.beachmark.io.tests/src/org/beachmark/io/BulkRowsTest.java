package org.beachmark.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Rows that are read in bulk, by words or by bytes, against the same rows read as text, and against Java's own. */
class BulkRowsTest extends OnReaders {
    /** Each file is longer than this, and so than one chunk. */
    private static final int BYTES = 300_000;

    /** The layout is judged by fewer rows than these, which are left undisturbed. */
    private static final int HEAD_ROWS = 1100;

    private static final String[] AWKWARD_CELLS = """
            |-|.|-.|+|--1|1-|-0|-0.000|+7|.5|-.5|5.|1.2.3|1..2|1e|1e5|-1.5E-03|NaN|nan| 7|7 |1 2|"3"|"3|x|/|:|1:2
            −3|é|99999999|100000000|12345678.1234567|123456789.1|0.12345678|9007199254740993|1e999|#|\013
            """.split("[|\n]");

    private static final String[] AWKWARD_ENDS = {"\r", "\n", "\r\n", "\n\n", " \n", "\n# note\n", "\r\r\n", ""};
    private static final String STAMP_LETTERS = "0369-+:/T .Z\"x";

    /** A row's numbers, or else its fault. Doubles are equal only if their bits are. */
    private record Row(String place, List<Double> numbers, String fault) {}

    private int inBulk;

    @RepeatedTest(16)
    void numbersHaveTheBitsThatJavaGivesThem(RepetitionInfo repetition) throws IOException {
        Random random = Checks.seeded(repetition);
        Text text = new Text(random);
        List<List<String>> rows = text.rows();
        List<Integer> wanted = text.someColumns();
        List<Row> read = read(text.of(rows, 0), new DataTable.Wanted(wanted, OptionalLong.empty()), text, true);
        assertEquals(rows.size(), read.size());
        assertEquals(rows.size(), inBulk);
        for (int i = 0; i < rows.size(); i++) {
            List<Double> expected =
                    wanted.stream().map(rows.get(i)::get).map(Double::valueOf).toList();
            assertEquals(new Row("line " + (i + 2), expected, ""), read.get(i));
        }
    }

    @RepeatedTest(16)
    void awkwardRowsAreReadAsTheirTextIs(RepetitionInfo repetition) throws IOException {
        Random random = Checks.seeded(repetition);
        Text text = new Text(random);
        List<List<String>> rows = text.rows();
        int every = 20 << random.nextInt(6);
        for (int i = HEAD_ROWS; i < rows.size(); i += 1 + random.nextInt(every)) {
            rows.get(i).set(random.nextInt(text.width), pick(random, AWKWARD_CELLS));
        }
        String file = text.of(rows, 4 * every);
        DataTable.Wanted wanted = new DataTable.Wanted(text.someColumns(), OptionalLong.empty());
        assertArrayEquals(
                read(file, wanted, text, false).toArray(),
                read(file, wanted, text, true).toArray());
        assertTrue(inBulk > rows.size() / 2);
    }

    /** The steps pass midnights and the ends of months. A damaged stamp is read rightly, or is left to the text. */
    @RepeatedTest(16)
    void stampsAreTheSecondsThatJavaFindsInThem(RepetitionInfo repetition) throws IOException {
        Random random = Checks.seeded(repetition);
        Text text = new Text(random);
        String zone = pick(random, "", "", "X", "xx", "xxx");
        String quote = pick(random, "", "\"");
        String date = pick(random, "uuuu-MM-dd ", "uuuu-MM-dd'T'", "uuuu/MM/dd ");
        int digits = random.nextInt(10);
        DateTimeFormatter form =
                DateTimeFormatter.ofPattern(date + "HH:mm:ss" + (digits == 0 ? "" : "." + "S".repeat(digits)) + zone);
        long origin = Instant.parse("2027-12-31T23:58:07Z").getEpochSecond();
        Instant time = Instant.ofEpochSecond(origin);
        ZoneOffset offset = ZoneOffset.UTC;
        StringBuilder file = new StringBuilder("time" + text.separator + "s" + text.lineBreak);
        List<String> stamps = new ArrayList<>();
        int damaged = 0;
        while (file.length() < BYTES) {
            time = time.plusNanos(random.nextLong(700_000_000));
            if (random.nextInt(200) == 0) {
                time = time.plusSeconds(86_400L * random.nextInt(4) + 86_370 - time.getEpochSecond() % 86_400);
                offset = ZoneOffset.ofTotalSeconds(zone.isEmpty() ? 0 : 1800 * (random.nextInt(9) - 4));
            }
            StringBuilder stamp = new StringBuilder(quote + form.format(time.atOffset(offset)) + quote);
            if (stamps.size() > HEAD_ROWS && random.nextInt(20) == 0) {
                char letter = STAMP_LETTERS.charAt(random.nextInt(STAMP_LETTERS.length()));
                stamp.setCharAt(random.nextInt(stamp.length()), quote.isEmpty() && letter == '"' ? '7' : letter);
                damaged++;
            }
            stamps.add(stamp.toString());
            file.append(stamp).append(text.separator).append(1).append(text.lineBreak);
        }
        List<Row> read =
                read(file.toString(), new DataTable.Wanted(List.of(1, 0), OptionalLong.of(origin)), text, true);
        assertTrue(inBulk >= stamps.size() - 20 * damaged && inBulk > stamps.size() / 2);
        for (Row row : read) {
            if (row.fault().isEmpty()) {
                String stamp = stamps.get(Integer.parseInt(row.place().substring("line ".length())) - 2);
                Instant expected = instant(stamp);
                assertEquals(
                        expected.getEpochSecond() - origin + expected.getNano() * 1e-9,
                        row.numbers().get(1),
                        stamp);
            }
        }
    }

    private static Instant instant(String cell) {
        String stamp =
                cell.replaceAll("^\"(.*)\"$", "$1").strip().replace('/', '-').replace(' ', 'T');
        String zone = stamp.substring(19).replaceFirst("^\\.\\d+", "");
        String hours = zone.replaceAll("\\D", "") + "0000";
        int minutes = 60 * Integer.parseInt(hours.substring(0, 2)) + Integer.parseInt(hours.substring(2, 4));
        assertTrue(zone.matches("Z?|[-+]\\d\\d(:?\\d\\d)?"), cell);
        String local = stamp.substring(0, Math.min(29, stamp.length() - zone.length()));
        return OffsetDateTime.parse(local + "Z")
                .minusMinutes(zone.startsWith("-") ? -minutes : minutes)
                .toInstant();
    }

    /** Goes on after a fault, so that one file can hold many. */
    private List<Row> read(String file, DataTable.Wanted wanted, Text text, boolean bulk) throws IOException {
        List<Row> rows = new ArrayList<>();
        Map<String, String> inputs = Map.of("decimal", text.mark == ',' ? "comma" : "point");
        try (DataTable table = open(folder.resolve(write("r.csv", file)), inputs, new ArrayList<>())) {
            while (true) {
                Optional<DataTable.Block> block = bulk ? table.nextBlock(wanted) : Optional.empty();
                if (block.isPresent()) {
                    add(block.get(), rows);
                    continue;
                }
                try {
                    if (!table.next()) {
                        return rows;
                    }
                    rows.add(new Row(
                            table.place(),
                            wanted.columns().stream().map(table::number).toList(),
                            ""));
                } catch (InputException e) {
                    rows.add(new Row(table.place(), List.of(), e.getMessage()));
                }
            }
        }
    }

    private void add(DataTable.Block block, List<Row> rows) {
        for (int i = block.from(); i < block.to(); i++) {
            List<Double> numbers = new ArrayList<>();
            for (double[] column : block.numbers()) {
                numbers.add(column[i]);
            }
            rows.add(new Row(block.place().apply(i), numbers, ""));
            inBulk++;
        }
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** A way to write a file, drawn at random. */
    private static final class Text {
        private final Random random;
        private final int width;
        private final String separator;
        private final char mark;
        private final String lineBreak;

        Text(Random random) {
            this.random = random;
            width = 1 + random.nextInt(5);
            separator = pick(random, ",", ",", ";", "\t", "|");
            mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
            lineBreak = pick(random, "\n", "\n", "\n", "\r\n", "\r\n", "\r");
        }

        List<Integer> someColumns() {
            int surely = random.nextInt(width);
            return IntStream.range(0, width)
                    .filter(i -> i == surely || random.nextInt(3) > 0)
                    .boxed()
                    .toList();
        }

        /** Each column changes its habit now and then. */
        List<List<String>> rows() {
            List<List<String>> rows = new ArrayList<>();
            List<Supplier<String>> habits = List.of();
            for (int length = 0; length < BYTES; ) {
                if (rows.size() % 2500 == 0) {
                    habits = IntStream.range(0, width).mapToObj(i -> habit()).toList();
                }
                List<String> row = habits.stream().map(Supplier::get).collect(Collectors.toList());
                rows.add(row);
                length += String.join(",", row).length() + 1;
            }
            return rows;
        }

        private Supplier<String> habit() {
            int whole = 1 + random.nextInt(random.nextBoolean() ? 4 : 9);
            int decimals = random.nextInt(random.nextBoolean() ? 5 : 10);
            return switch (random.nextInt(7)) {
                case 0, 1 -> () -> digits(whole) + fraction(decimals);
                case 2, 3 -> () -> sign() + digits(1 + random.nextInt(whole)) + fraction(decimals);
                case 4, 5 -> () -> sign() + digits(1 + random.nextInt(whole)) + fraction(random.nextInt(1 + decimals));
                default -> () -> sign() + digits(1) + fraction(2 * decimals) + pick(random, "", "e-07", "E+12");
            };
        }

        private String sign() {
            return pick(random, "", "-");
        }

        private String fraction(int decimals) {
            return decimals == 0 ? "" : "." + digits(decimals);
        }

        private String digits(int count) {
            char[] digits = new char[count];
            for (int i = 0; i < count; i++) {
                digits[i] = "001234567899".charAt(random.nextInt(12));
            }
            return new String(digits);
        }

        /** One line in so many has an awkward end; none for 0. */
        String of(List<List<String>> rows, int every) {
            StringBuilder file = new StringBuilder(
                    String.join(separator, "abcde".substring(0, width).split("")));
            file.append(lineBreak);
            for (int i = 0; i < rows.size(); i++) {
                boolean awkward = every > 0 && i > HEAD_ROWS && random.nextInt(every) == 0;
                file.append(String.join(separator, rows.get(i)).replace('.', mark))
                        .append(awkward ? pick(random, AWKWARD_ENDS) : lineBreak);
            }
            return file.toString();
        }
    }
}
