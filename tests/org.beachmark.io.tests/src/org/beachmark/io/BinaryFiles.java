package org.beachmark.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;
import org.beachmark.testing.SampleFiles;

/** Synthetic binary files, each laid out by its format's description. Their clocks start at {@link #START}. */
final class BinaryFiles {
    static final Instant START = Instant.parse("2026-03-01T14:30:00Z");
    static final int TOB_STAMP = 0x1234;
    static final int TOB_FRAME = 28;
    private static final int SINCE_1990 = (int) secondsSince(1990);

    private BinaryFiles() {}

    /** The record of {@link SampleFiles} in each of these formats. */
    static Map<String, byte[]> all() {
        double[] gauge = OnReaders.GAUGE;
        double[] times = {0, 0.5, 1, 1.5, 2, 2.5};
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(
                "catman binary",
                catman(new Channel("Time  1", "s", 500, 0, times), new Channel("gauge", "MPa", 500, 1, gauge)));
        files.put("catman binary without times", catman(new Channel("gauge", "MPa", 500, 0, gauge)));
        Object[] records = IntStream.range(0, 6)
                .mapToObj(i -> Bytes.of(SINCE_1990 + i / 2, i % 2 * 500_000_000, i, (float) gauge[i]))
                .toArray();
        files.put("tob1", tob1("gauge", "IEEE4", records));
        files.put("tob3", tob3(frame(0, TOB_STAMP, 0, 100, 20), frame(3, TOB_STAMP, 60, -40, 30), new byte[TOB_FRAME]));
        files.put("imc", imc(imcChannel("gauge", "0.5,1,1,s", 4, 0, 0, 12), new short[] {6, 206, 46, 126, -74, 66}));
        files.put(
                "tdms with stamps",
                segment(
                        Bytes.of(
                                IntStream.range(0, 6)
                                        .mapToObj(i -> stamp(i / 2.0))
                                        .toArray(),
                                gauge),
                        channel("Time", 0x44, 6),
                        channel("gauge", 10, 6, "unit_string", "MPa")));
        return files;
    }

    private static long secondsSince(int year) {
        return ChronoUnit.SECONDS.between(Instant.parse(year + "-01-01T00:00:00Z"), START);
    }

    /** A TDMS time stamp, some seconds after the start; the share of a second must be 0 or a half. */
    static byte[] stamp(double seconds) {
        return Bytes.of(seconds % 1 == 0 ? 0 : Long.MIN_VALUE, secondsSince(1904) + (long) seconds);
    }

    /** A TDMS segment that lists its channels anew. */
    static byte[] segment(Object values, byte[]... channels) {
        byte[] meta = Bytes.of(channels.length, channels);
        byte[] raw = Bytes.of(values);
        return Bytes.of("TDSm", 14, 4713, (long) meta.length + raw.length, (long) meta.length, meta, raw);
    }

    /** A TDMS channel, in the group "deck" unless its name is a path, with names and values of properties in turn. */
    static byte[] channel(String name, int type, long count, Object... properties) {
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < properties.length; i += 2) {
            Object value = properties[i + 1];
            int kind = value instanceof Double ? 10 : 0x44;
            parts.add(Bytes.of(
                    counted((String) properties[i]),
                    value instanceof String text ? Bytes.of(0x20, counted(text)) : Bytes.of(kind, value)));
        }
        Object index = count == 0 ? (Object) (-1) : Bytes.of(20, type, 1, count);
        return Bytes.of(
                counted(name.startsWith("/") ? name : "/'deck'/'" + name + "'"), index, parts.size(), parts.toArray());
    }

    private static byte[] counted(String text) {
        return Bytes.of(text.length(), text);
    }

    /** Of catman. The step is in ms; the precision is 0 for doubles, 1 for floats and 2 for two bytes. */
    record Channel(String name, String unit, double step, int precision, double... values) {
        byte[] header() {
            double day = 46_082 + 14.5 / 24;
            byte[] extended = Bytes.of(day, step, new byte[124], (byte) precision, new byte[7]);
            return Bytes.of(
                    (short) 1,
                    values.length,
                    text(name),
                    text(unit),
                    text("12"),
                    (short) 0,
                    (short) 8,
                    day,
                    extended.length,
                    extended,
                    new byte[] {1, 0, 1},
                    9.9,
                    (short) 0,
                    text("x"),
                    counted("sensor"));
        }

        byte[] data() {
            double low = Arrays.stream(values).min().orElse(0);
            double high = Arrays.stream(values).max().orElse(0);
            return switch (precision) {
                case 0 -> Bytes.of(values);
                case 1 ->
                    Bytes.of(Arrays.stream(values)
                            .mapToObj(value -> (float) value)
                            .toArray());
                default ->
                    Bytes.of(
                            low,
                            high,
                            Arrays.stream(values)
                                    .mapToObj(value -> (short) Math.round(32_767 * (value - low) / (high - low)))
                                    .toArray());
            };
        }
    }

    private static byte[] text(String text) {
        return Bytes.of((short) text.length(), text);
    }

    static byte[] catman(Channel... channels) {
        byte[] headers = Bytes.of(
                text("a test"),
                new short[32],
                (short) channels.length,
                new int[channels.length + 2],
                Arrays.stream(channels).map(Channel::header).toArray());
        return Bytes.of(
                (short) 5012,
                16 + headers.length,
                headers,
                new byte[10],
                Arrays.stream(channels).map(Channel::data).toArray());
    }

    private static String quoted(String... lines) {
        return Arrays.stream(lines)
                .map(line -> "\"" + line.replace(",", "\",\"") + "\"\r\n")
                .collect(Collectors.joining());
    }

    /** A record is the seconds, the nanoseconds, its number and one field, which holds means if its name says so. */
    static byte[] tob1(String field, String type, Object... records) {
        return Bytes.of(
                quoted(
                        "TOB1,1,CR6,2,OS,CPU:a.CR6,3,Fast",
                        "SECONDS,NANOSECONDS,RECORD," + field,
                        "SECONDS,NANOSECONDS,RN,MPa",
                        ",,," + (field.endsWith("_Avg") ? "Avg" : "Smp"),
                        "ULONG,ULONG,ULONG," + type),
                records);
    }

    static byte[] tob3(Object... frames) {
        return Bytes.of(
                quoted(
                        "TOB3,1,CR6,2,OS,CPU:a.CR6,3,2026-03-01 14:00:00",
                        "Fast,500 MSEC," + TOB_FRAME + ",9," + TOB_STAMP + ",Sec100Usec,0,0,0",
                        "gauge",
                        "MPa",
                        "Smp",
                        "IEEE4B"),
                frames);
    }

    /** Three records make a whole frame. Fewer make a minor one, and an empty one that fills the rest. */
    static byte[] frame(int number, int stamp, float... values) {
        byte[] body = Bytes.of(SINCE_1990 + number / 2, number % 2 * 5000, number, ByteOrder.BIG_ENDIAN, values);
        int rest = TOB_FRAME - body.length - 4;
        return rest == 0
                ? Bytes.of(body, stamp << 16)
                : Bytes.of(
                        body, stamp << 16 | 0x8000 | body.length + 4, new byte[rest - 4], stamp << 16 | 0xc000 | rest);
    }

    static String key(String name, String cells) {
        return "|" + name + ",1," + cells.length() + "," + cells + ";\r\n";
    }

    /** In MPa as half the raw value less 3. The places are in bytes: in the block, between values, and in all. */
    static String imcChannel(String name, String axis, int type, int offset, int gap, int bytes) {
        int buffer = offset + 1;
        return key("CG", "1,1,1")
                + key("CD", axis + ",0,0,0")
                + key("NT", "1,3,2026,14,29,30.0")
                + key("CC", "1,1")
                + key("CP", buffer + ",2," + type + ",16,0," + (gap > 0 ? offset : 0) + ",1," + gap)
                + key("Cb", "1,0," + buffer + ",1," + (gap > 0 ? 0 : offset) + "," + bytes + ",0," + bytes + ",1,0,30,")
                + key("CR", "1,0.5,-3,1,3,MPa")
                + key("CN", "0,0,0," + name.length() + "," + name + ",0,");
    }

    static byte[] imc(String channels, Object values) {
        byte[] raw = Bytes.of(values);
        return Bytes.of("|CF,2,1,1;|CK,1,3,1,1;", channels, "|CS,1," + (2 + raw.length) + ",1,", raw, ";");
    }

    static byte[] mat(byte[]... variables) {
        return Bytes.of(String.format("%-116s", "MATLAB 5.0 MAT-file"), 0L, (short) 0x100, "IM", variables);
    }

    /** A matrix of doubles, column after column. */
    static byte[] matrix(String name, int rows, double... values) {
        return variable(6, name, rows, values.length / rows, element(9, values));
    }

    static byte[] struct(String name, String field, byte[] value) {
        return variable(
                2, name, 1, 1, Bytes.of(4 << 16 | 5, 32, element(1, Arrays.copyOf(Bytes.of(field), 32)), value));
    }

    /** The flags end in the class: 2 is a struct, 4 a text, 6 doubles, and 0x800 makes them complex. */
    static byte[] variable(int flags, String name, int rows, int columns, byte[] content) {
        return element(
                14,
                Bytes.of(
                        element(6, new int[] {flags, 0}),
                        element(5, new int[] {rows, columns}),
                        element(1, name),
                        content));
    }

    static byte[] element(int type, Object content) {
        byte[] bytes = Bytes.of(content);
        return Bytes.of(type, bytes.length, bytes, new byte[Math.floorMod(-bytes.length, 8)]);
    }

    static byte[] compressed(byte[] variable) {
        try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(variable))) {
            byte[] packed = in.readAllBytes();
            return Bytes.of(15, packed.length, packed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
