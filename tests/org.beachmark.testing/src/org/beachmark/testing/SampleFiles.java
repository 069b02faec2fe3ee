package org.beachmark.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One synthetic record in each format: 0, 100, 20, 60, −40, 30 MPa at steps of 0.5 s, in a channel "gauge". */
public final class SampleFiles {
    static final int[] VALUES = {0, 100, 20, 60, -40, 30};

    private SampleFiles() {}

    public static Map<String, byte[]> all() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("csv", bytes("time (s),gauge (MPa)\n" + rows("%2$.1f,%3$d\n")));
        files.put("gzip", gzip(files.get("csv")));
        files.put("zip", zip(Map.of("a.csv", "time (s),gauge (MPa)\n" + rows("%2$.1f,%3$d\n"))));
        files.put(
                "toa5",
                bytes("\"TOA5\",\"1\",\"CR6\",\"2\",\"OS\",\"CPU:a.CR6\",\"3\",\"Fast\"\r\n"
                        + "\"TIMESTAMP\",\"RECORD\",\"gauge\"\r\n\"TS\",\"RN\",\"MPa\"\r\n\"\"," + "\"\",\"Smp\"\r\n"
                        + rows("\"2026-03-01 14:30:0%2$.1f\",%1$d,%3$d\r\n")));
        files.put("toa5 in gzip", gzip(files.get("toa5")));
        files.put(
                "catman",
                bytes("HBM_CATMAN_DATAFILE_40\n\n01.03.2026\n14:30\nCHANNELS: 2\nSEPARATOR: 9\nMAXLINES: 6 "
                        + " \n\nZeit  1\tgauge CH=4\ns\tMPa\n01.03.2026-14:30\t01.03.2026-14:30\n\t\ndt =500"
                        + " ms\tdt =500 ms\n0  Null\t12,5 µm/m Null\n\n"
                        + rows("%2$.1f\t%3$d\t\n").replace('.', ',')));
        String segment = "Channels\t1\t\nSamples\t3\t\nY_Unit_Label\tMPa\t\n"
                + "X_Dimension\tTime\t\nX0\t0,0E+0\t\nDelta_X\t0,500000\t\n"
                + "***End_of_Header***\t\t\nX_Value\tgauge\tComment\n";
        files.put(
                "lvm",
                bytes("LabVIEW"
                        + " Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\n"
                        + "Multi_Headings\tYes\nX_Columns\tNo\n***End_of_Header***\t\n\t\n"
                        + segment
                        + rows("\t%3$d,000\n").replace("\t20,000\n", "\t20,000\ta lorry\n\t\n" + segment)));
        files.put("rpc3", rpc3(false));
        files.put("rpc3 of big-endian floats", rpc3(true));
        files.put(
                "uff",
                bytes("    -1\n   151\nmodel\n    -1\n" + uffHeader("    58", 2, 1)
                        + rows("%3$13.5E").replaceAll("(.{52})", "$1\n") + "\n    -1\n"));
        files.put(
                "uff of uneven steps",
                bytes(uffHeader("    58", 4, 0) + rows("%2$13.5E%3$20.12E").replaceAll("(.{66})", "$1\n")
                        + "    -1\n"));
        ByteBuffer doubles = ByteBuffer.allocate(48);
        Arrays.stream(VALUES).forEach(doubles::putDouble);
        files.put(
                "uff 58b",
                joined(
                        bytes(uffHeader("    58b     2     2          11          48     0     0", 4, 1)),
                        doubles.array(),
                        bytes("    -1\n")));
        files.put(
                "tdms",
                tdms(
                        ByteOrder.LITTLE_ENDIAN,
                        false,
                        Map.of("Scale_Type", "Linear", "Linear_Slope", 0.5, "Linear_Y_Intercept", -3.0)));
        files.put(
                "tdms, interleaved and big-endian",
                tdms(
                        ByteOrder.BIG_ENDIAN,
                        true,
                        Map.of(
                                "Scale_Type",
                                "Polynomial",
                                "Polynomial_Coefficients_Size",
                                2.0,
                                "Polynomial_Coefficients[0]",
                                -3.0,
                                "Polynomial_Coefficients[1]",
                                0.5)));
        files.put("xlsx", zip(workbook(sheet())));
        return files;
    }

    public static String at2() {
        return "PEER NGA STRONG MOTION DATABASE RECORD\nSynthetic\nACCELERATION TIME SERIES IN UNITS OF"
                + " G\nNPTS=      6, DT=   .5000 SEC,\n   .0000000E+00   .1000000E+00   .2000000E-01  "
                + " .6000000E-01-.4000000E-01\n   .3000000E-01\n";
    }

    /** Counts of a quarter of a gal about 1000. */
    public static String knet() {
        return "Origin Time       2026/03/01 14:30:00\nLat.              35.000\n" + "Other             0\n".repeat(8)
                + "Sampling Freq(Hz) 2Hz\nDuration Time(s)  3\nDir.              E-W\nScale Factor     "
                + " 2000(gal)/8000\nMax. Acc. (gal)   75.000\nLast Correction   2026/03/01 14:30:00\nMemo.     "
                + "        synthetic\n     1000     1300      900     1100\n      800      900\n";
    }

    /** Each sample's number, time and value in a format; the value as a double under an E. */
    private static String rows(String format) {
        return IntStream.range(0, VALUES.length)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        format,
                        i,
                        i / 2.0,
                        format.contains("E") ? (Object) (double) VALUES[i] : (Object) VALUES[i]))
                .collect(Collectors.joining());
    }

    private static String uffHeader(String opening, int type, int even) {
        String axis = "%10d    0    0    0 %-20s %-20s\n";
        return "    -1\n" + opening + "\ngauge\n" + "NONE\n".repeat(4)
                + "    1         0    0         0 NONE               0   0 NONE               0   0\n"
                + String.format(
                        Locale.ROOT,
                        "%10d%10d%10d  0.00000E+00  5.00000E-01  0.00000E+00\n" + axis.repeat(4),
                        type,
                        VALUES.length,
                        even,
                        17,
                        "Time",
                        "s",
                        2,
                        "Stress",
                        "MPa",
                        0,
                        "NONE",
                        "NONE",
                        0,
                        "NONE",
                        "NONE");
    }

    /** Two channels in groups of four points, so that the last group is padded. */
    private static byte[] rpc3(boolean floats) {
        List<String> entries = List.of(
                "FORMAT",
                floats ? "BINARY_IEEE_BIG_END" : "BINARY",
                "NUM_HEADER_BLOCKS",
                "4",
                "NUM_PARAMS",
                "15",
                "FILE_TYPE",
                "TIME_HISTORY",
                "DATA_TYPE",
                floats ? "FLOATING_POINT" : "SHORT_INTEGER",
                "DELTA_T",
                "5.0E-01",
                "CHANNELS",
                "2",
                "PTS_PER_FRAME",
                "2",
                "PTS_PER_GROUP",
                "4",
                "FRAMES",
                "3",
                "DESC.CHAN_1",
                "other",
                "SCALE.CHAN_1",
                "1.0",
                "DESC.CHAN_2",
                "gauge",
                "UNITS.CHAN_2",
                "MPa",
                "SCALE.CHAN_2",
                "2.5E-01");
        ByteBuffer file = ByteBuffer.allocate(2048 + (floats ? 64 : 32))
                .order(floats ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < entries.size(); i++) {
            file.put(128 * (i / 2) + 32 * (i % 2), bytes(entries.get(i)));
        }
        for (int i = 0; i < VALUES.length; i++) {
            int index = 8 * (i / 4) + 4 + i % 4;
            if (floats) {
                file.putFloat(2048 + 4 * index, VALUES[i]);
            } else {
                file.putShort(2048 + 2 * index, (short) (4 * VALUES[i]));
            }
        }
        return file.array();
    }

    /**
     * Raw values 2 x + 6 as 16-bit integers beside a channel of doubles: two chunks, then a segment without meta data.
     */
    public static byte[] tdms(ByteOrder order, boolean interleaved, Map<String, Object> scale) {
        ByteBuffer meta = ByteBuffer.allocate(2000).order(order).putInt(2);
        Map<String, Object> properties = new TreeMap<>(
                Map.of("unit_string", scale.containsValue("Strain") ? "Strain" : "MPa", "wf_increment", 0.5));
        scale.forEach((key, value) -> properties.put("NI_Scale[0]_" + key, value));
        for (String name : List.of("other", "gauge")) {
            put(meta, "/'deck'/'" + name + "'")
                    .putInt(20)
                    .putInt(name.equals("gauge") ? 2 : 10)
                    .putInt(1)
                    .putLong(2)
                    .putInt(properties.size());
            properties.forEach((key, value) -> {
                if (value instanceof Double number) {
                    put(meta, key).putInt(10).putDouble(number);
                } else {
                    put(put(meta, key).putInt(0x20), (String) value);
                }
            });
        }
        ByteBuffer raw = ByteBuffer.allocate(60).order(order);
        for (int i = 0; i < VALUES.length; i += 2) {
            short first = (short) (2 * VALUES[i] + 6);
            short second = (short) (2 * VALUES[i + 1] + 6);
            if (interleaved) {
                raw.putDouble(7).putShort(first).putDouble(8).putShort(second);
            } else {
                raw.putDouble(7).putDouble(8).putShort(first).putShort(second);
            }
        }
        int flags = 8 | (interleaved ? 32 : 0) | (order == ByteOrder.BIG_ENDIAN ? 64 : 0);
        return joined(
                leadIn(flags | 6, order, meta.position(), 40),
                Arrays.copyOf(meta.array(), meta.position()),
                Arrays.copyOf(raw.array(), 40),
                leadIn(flags, order, 0, 20),
                Arrays.copyOfRange(raw.array(), 40, 60));
    }

    private static byte[] leadIn(int flags, ByteOrder order, int meta, int raw) {
        return ByteBuffer.allocate(28)
                .put(bytes("TDSm"))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(flags)
                .order(order)
                .putInt(4713)
                .putLong(meta + raw)
                .putLong(meta)
                .array();
    }

    private static ByteBuffer put(ByteBuffer buffer, String text) {
        return buffer.putInt(text.length()).put(bytes(text));
    }

    /** From cell B3 on, under a title; the times are dates, and the values formulas. */
    public static String sheet() {
        return "<row r='1'><c r='A1' t='inlineStr'><is><t>Deck test</t></is></c></row><row r='3'><c r='B3'"
                + " t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c></row>"
                + IntStream.range(0, VALUES.length)
                        .mapToObj(i -> "<row r='#'><c r='B#' s='1'><v>T</v></c><c r='C#'><f>1+1</f><v>V</v></c></row>"
                                .replace("#", "" + (4 + i))
                                .replace("T", "" + (46_082.5 + i / 172_800.0))
                                .replace("V", "" + VALUES[i]))
                        .collect(Collectors.joining());
    }

    /** The parts of a workbook whose sheets are called S1, S2 and so on. */
    public static Map<String, String> workbook(String... sheets) {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder(
                "<Relationship Id='t' Type='x/sharedStrings' Target='sharedStrings.xml'/><Relationship Id='s'"
                        + " Type='x/styles' Target='/xl/styles.xml'/>");
        for (int i = 1; i <= sheets.length; i++) {
            list.append("<sheet name='S" + i + "' r:id='r" + i + "'/>");
            links.append("<Relationship Id='r" + i + "' Type='x/worksheet' Target='worksheets/" + i + ".xml'/>");
            parts.put(
                    "xl/worksheets/" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='urn:r'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/sharedStrings.xml",
                "<sst><si><t>time</t></si><si><r><t>gauge</t></r><r><t> (MPa)</t></r><rPh><t>ゲージ</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='yyyy-mm-dd"
                        + " hh:mm:ss.0'/></numFmts><cellXfs><xf numFmtId='0'/><xf"
                        + " numFmtId='164'/></cellXfs></styleSheet>");
        return parts;
    }

    public static byte[] zip(Map<String, String> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTimeLocal(LocalDateTime.of(2026, 3, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(member.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] gzip(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
