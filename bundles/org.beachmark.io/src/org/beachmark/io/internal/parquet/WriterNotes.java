package org.beachmark.io.internal.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What Parquet's own types cannot say, and Arrow and Spark note beside them. A duration is stored as a bare integer.
 *
 * @param ticks in a second, of each column of durations
 * @param units of each column whose metadata has the key "unit" or "units"
 */
record WriterNotes(Map<String, Long> ticks, Map<String, String> units) {
    private static final String ARROW = "ARROW:schema";
    private static final String SPARK = "org.apache.spark.sql.parquet.row.metadata";
    private static final Pattern SPARK_INTERVAL =
            Pattern.compile("\"name\":\"([^\"]*)\",\"type\":\"interval (?:day|hour|minute|second)");
    private static final List<Long> TICKS = List.of(1L, 1_000L, 1_000_000L, 1_000_000_000L);

    // The numbers of the fields in Arrow's Message, Schema and Field, and that of the type Duration.
    private static final int MESSAGE_HEADER = 2;
    private static final int SCHEMA_FIELDS = 1;
    private static final int FIELD_TYPE_ID = 2;
    private static final int FIELD_TYPE = 3;
    private static final int FIELD_METADATA = 6;
    private static final int DURATION = 18;

    /** A table of FlatBuffers, in which Arrow writes its schema. */
    private record Node(ByteBuffer bytes, int at) {
        /** Where a field lies; empty if it has its default. */
        Optional<Integer> find(int field) {
            int directory = at - bytes.getInt(at);
            int entry = 4 + 2 * field;
            int offset = entry < bytes.getChar(directory) ? bytes.getChar(directory + entry) : 0;
            return offset == 0 ? Optional.empty() : Optional.of(at + offset);
        }

        int follow(int place) {
            return place + bytes.getInt(place);
        }

        Node node(int field) {
            return new Node(bytes, follow(find(field).orElseThrow()));
        }

        List<Node> nodes(int field) {
            return find(field).map(this::follow).stream()
                    .flatMap(list -> IntStream.range(0, bytes.getInt(list))
                            .mapToObj(i -> new Node(bytes, follow(list + 4 + 4 * i))))
                    .toList();
        }

        String text(int field) {
            return find(field)
                    .map(this::follow)
                    .map(text -> StandardCharsets.UTF_8
                            .decode(bytes.slice(text + 4, bytes.getInt(text)))
                            .toString())
                    .orElse("");
        }
    }

    static WriterNotes of(Map<String, String> notes) {
        Map<String, Long> ticks = new HashMap<>();
        Map<String, String> units = new HashMap<>();
        for (Node field : arrowFields(notes.getOrDefault(ARROW, ""))) {
            if (field.find(FIELD_TYPE_ID)
                    .filter(at -> field.bytes.get(at) == DURATION)
                    .isPresent()) {
                int unit = field.node(FIELD_TYPE)
                        .find(0)
                        .map(at -> (int) field.bytes.getShort(at))
                        .orElse(1);
                ticks.put(field.text(0), TICKS.get(unit));
            }
            field.nodes(FIELD_METADATA).stream()
                    .filter(pair -> pair.text(0).matches("(?i)units?"))
                    .forEach(pair -> units.put(field.text(0), pair.text(1)));
        }
        Matcher interval = SPARK_INTERVAL.matcher(notes.getOrDefault(SPARK, ""));
        while (interval.find()) {
            ticks.put(interval.group(1), TICKS.get(2));
        }
        return new WriterNotes(Map.copyOf(ticks), Map.copyOf(units));
    }

    private static List<Node> arrowFields(String base64) {
        if (base64.isEmpty()) {
            return List.of();
        }
        ByteBuffer bytes =
                ByteBuffer.wrap(Base64.getMimeDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
        // The message follows its length, and since Arrow 0.15 a mark before that.
        int start = bytes.getInt(0) == -1 ? 8 : 4;
        return new Node(bytes, start + bytes.getInt(start)).node(MESSAGE_HEADER).nodes(SCHEMA_FIELDS);
    }
}
