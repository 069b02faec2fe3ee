package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.FileDamage;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and fixed-width files of vehicles, however they are worded. All vehicles here are synthetic. */
class VehicleFileTest extends OnBridges {
    private static final String ON_B = DAMAGE + B + "curve=aashto category=E traffic=vehicles ";
    private static final LocalDateTime START = LocalDateTime.of(2021, 3, 4, 23, 59, 30);

    /** In units that every format holds exactly: hundredths of a second, 5 m/s, 100 kg and dm. */
    private record Drawn(int time, int speed, int direction, int[] loads, int[] spacings) {
        LocalDateTime stamp() {
            return START.plusNanos(10_000_000L * time);
        }

        int spacing(int axle) {
            return axle < spacings.length ? spacings[axle] : 0;
        }
    }

    private static List<Drawn> draw(Random random) {
        return IntStream.range(0, 30)
                .mapToObj(i -> {
                    int axles = 2 + random.nextInt(3);
                    int[] spacings = random.ints(axles - 1, 12, 40).toArray();
                    spacings[0] += 30;
                    return new Drawn(
                            200 * i + random.nextInt(100),
                            3 + random.nextInt(3),
                            i % 2,
                            random.ints(axles, 40, 130).toArray(),
                            spacings);
                })
                .toList();
    }

    private static String lines(List<Drawn> vehicles, Function<Drawn, String> line) {
        return vehicles.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String each(int count, IntFunction<String> cell, String separator) {
        return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(separator));
    }

    private static String plain(List<Drawn> vehicles) {
        return "time (s),direction,speed (m/s),loads (kN),spacings (m)\n"
                + lines(
                        vehicles,
                        v -> v.time / 100.0 + "," + v.direction + "," + 5 * v.speed + ","
                                + each(v.loads.length, i -> Double.toString(0.981 * v.loads[i]), " ") + ","
                                + each(v.spacings.length, i -> Double.toString(v.spacings[i] / 10.0), " "));
    }

    private static String fixed(String format, Drawn v) {
        LocalDateTime t = v.stamp();
        int gross = Arrays.stream(v.loads).sum();
        int axles = v.loads.length;
        if (format.equals("MON")) {
            return String.format(
                            "%9d%2d%2d%4d%2d%2d%5d%2d%2d%6d%3d%5d%1d%1d%4d",
                            7,
                            t.getDayOfMonth(),
                            3,
                            2021,
                            t.getHour(),
                            t.getMinute(),
                            1000 * t.getSecond() + t.getNano() / 1_000_000,
                            axles,
                            2,
                            100 * gross,
                            18 * v.speed,
                            9000,
                            1,
                            v.direction,
                            1800)
                    + each(axles, i -> String.format("%5d%5d", 100 * v.loads[i], 100 * v.spacing(i)), "");
        }
        String[] layout = Map.of(
                        "CASTOR", "%2d;%1d;%3d%2d;1", "BeDIT", "%2d;%2d;%3d%3d;0", "DITIS", "%4d;%2d;%3d190%3d;1")
                .get(format)
                .split(";");
        return String.format(
                        "%4d%2d%2d" + layout[0] + "%2d%2d%2d%2d%3d%4d%3d" + layout[1] + "%1d%1d%3d",
                        1001,
                        t.getDayOfMonth(),
                        3,
                        format.equals("DITIS") ? 2021 : 21,
                        t.getHour(),
                        t.getMinute(),
                        t.getSecond(),
                        t.getNano() / 10_000_000,
                        50 * v.speed,
                        gross,
                        120,
                        axles,
                        v.direction + Integer.parseInt(layout[3]),
                        1,
                        18)
                + each(axles, i -> String.format(layout[2], v.loads[i], v.spacing(i)), "");
    }

    private Answer of(String text) {
        return answer(ON_B + "vehicles=" + write("vehicles.txt", text));
    }

    private void assertSame(List<Drawn> vehicles, String text) {
        Answer expected = of(plain(vehicles));
        Answer actual = of(text);
        assertClose(expected.value("damage"), actual.value("damage"), 1e-5);
        assertClose(expected.value("lifeYears"), actual.value("lifeYears"), 1e-5);
        assertEquals(expected.warnings(), actual.warnings(), text);
        assertEquals(1, expected.warnings().lines().count(), expected.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"MON", "CASTOR", "BeDIT", "DITIS"})
    void aFixedWidthFileIsItsTable(String format) {
        List<Drawn> vehicles = draw(new Random(format.hashCode()));
        assertSame(vehicles, lines(vehicles, v -> fixed(format, v)));
    }

    @RepeatedTest(60)
    void anyWordingOfATableGivesTheSameLife(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        List<Drawn> vehicles = draw(random);
        String[] time = List.of(
                        "Timestamp;yyyy-MM-dd HH:mm:ss.SS",
                        "Date,Time;dd.MM.yyyy,HH:mm:ss.SS",
                        "date_time;MM/dd/yyyy HH:mm:ss.SS",
                        "Date,Time;dd/MM/yyyy,HH:mm:ss.SS",
                        "Uhrzeit;HH:mm:ss.SS")
                .get(random.nextInt(5))
                .split(";");
        String[] speed = List.of("Speed (km/h);18", "speed_kmh;18", "v [m/s];5", "Speed mph;" + 5 / 0.44704)
                .get(random.nextInt(4))
                .split(";");
        String[] load = List.of(
                        "AxleWeight%d (kg);100",
                        "W%d [t];0.1",
                        "axle_%d_load_kN;0.981",
                        "Achslast %d (kN);0.981",
                        "AXW%d (kips);" + 0.981 / 4.4482216152605)
                .get(random.nextInt(5))
                .split(";");
        String[] spacing = List.of(
                        "AxleSpacing%d (cm);10", "S%d [m];0.1", "spacing_%d_mm;100", "AXS%d (ft);" + 0.1 / 0.3048)
                .get(random.nextInt(4))
                .split(";");
        String[] ways =
                List.of("0;1", "forward;backward").get(random.nextInt(2)).split(";");
        String padding = random.nextBoolean() ? "0" : "";
        int leading = random.nextInt(2);
        BiFunction<int[], Integer, Function<String, String>> cell = (values, i) -> factor ->
                i >= 0 && i < values.length ? Double.toString(values[i] * Double.parseDouble(factor)) : padding;
        assertSame(
                vehicles,
                "ID," + time[0] + ",Dir," + speed[0] + "," + each(4, i -> load[0].formatted(i + 1), ",") + ","
                        + each(3 + leading, i -> spacing[0].formatted(i + 1), ",") + "\n"
                        + lines(
                                vehicles,
                                v -> v.time + "," + v.stamp().format(DateTimeFormatter.ofPattern(time[1])) + ","
                                        + ways[v.direction] + "," + v.speed * Double.parseDouble(speed[1]) + ","
                                        + each(4, i -> cell.apply(v.loads, i).apply(load[1]), ",") + ","
                                        + each(
                                                3 + leading,
                                                i -> cell.apply(v.spacings, i - leading)
                                                        .apply(spacing[1]),
                                                ",")));
    }

    @Test
    void rowsNeedNotBeInOrderAndLabelsOfDirectionsAreTriedBothWays() {
        List<Drawn> vehicles = draw(new Random(5));
        List<Drawn> shuffled = new ArrayList<>(vehicles);
        Collections.shuffle(shuffled, new Random(1));
        assertClose(of(plain(vehicles)).value("damage"), of(plain(shuffled)).value("damage"), 1e-9);
        double mirrored = of(plain(vehicles.stream()
                        .map(v -> new Drawn(v.time, v.speed, 1 - v.direction, v.loads, v.spacings))
                        .toList()))
                .value("damage");
        assertClose(
                Math.max(mirrored, of(plain(vehicles)).value("damage")),
                of(plain(vehicles).replace(",0,", ",N,").replace(",1,", ",S,")).value("damage"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "lane, slow, fast, 'slow,fast'",
        "direction, S, N, 'S,N'",
        "'direction,lane', '1,1', '0,2', '1,2'",
        "'direction,lane', 'W,1', 'E,1', 'W 1,E 1'"
    })
    void lanesThatHaveNoClearOrderNeedOne(String heading, String heavy, String light, String order) {
        String file = write("v.csv", heading + ",w1 (kN)\n" + heavy + ",200\n" + light + ",100\n");
        String inputs = DAMAGE + A + "lane-factors=1,0.3 traffic=vehicles vehicles=" + file;
        assertRefused(inputs, "Give lane-order");
        assertRefused(inputs + " lane-order=left,right", "lane-order: must name each");
        assertClose(
                200 * 5 / 40.0, answer(inputs + " lane-order='" + order + "'").value("maxRange"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "share (%), 1, vehicles-per-year=5e5",
        "count, 7, vehicles-per-year=5e5",
        "lorries per year, 5000, ''",
        "number per day, 13.68925394, ''",
        "Anzahl, 50000, duration=10years"
    })
    void theUsersOwnKindsEqualTheCodes(String heading, double unit, String flags) {
        String rows = "name," + heading + ",axle loads (kN),spacings (m)\n1," + 20 * unit + ",70 130,4.5\n2," + 5 * unit
                + ",70 120 120,4.2 1.3\n3," + 50 * unit + ",70 150 90 90 90,3.2 5.2 1.3 1.3\n4," + 15 * unit
                + ",70 140 90 90,3.4 6 1.8\n5," + 10 * unit + ",70 130 90 80 80,4.8 3.6 4.4 1.3";
        Answer answer = answer(
                DAMAGE + B + "service-life=100years traffic=typed-vehicles vehicle-rows='" + rows + "' " + flags);
        assertClose(7.32930, answer.value("damage"), 1e-4);
        assertEquals("", answer.warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "w1 (kN),w2 (kN),s1 (m)|70,130,4|70,130,|70,130,4; a spacing is missing",
                "GVW (kN),w1 (kN),w2 (kN),s1 (m)|300,70,130,4; do not sum to their gross",
                "w1 (kN),w2 (kN),s1 (m)|7,13,4; check the unit of the loads",
                "w1 (kN),w2 (kN),s1 (m)|7000,13000,4; over 500 kN",
                "w1 (kN),w2 (kN),s1 (m),valid|70,130,4,0; \"valid\" is not used",
                "w1 (kN),w2 (kN),w3 (kN),d1 (m),d2 (m)|70,130,90,4,9; distances from the front",
                "t (s),w1 (kN),w2 (kN),s1 (m)|0,70,130,4|9,70,130,4; no speeds",
                "t (s),v (m/s),w1 (kN),w2 (kN),s1 (m)|0,20,70,130,4|0,20,70,130,4; within the one ahead",
                "t (days),w1 (kN)|0,100|0.1,100|30,100; no vehicle for",
                "w1 (kN),w2 (kN),s1 (m),s2 (m)|70,130,2,4; the last is not used"
            })
    void whatIsDoubtfulIsWarnedOf(String text, String part) {
        assertContains(of(text.replace('|', '\n') + "\n").warnings(), part);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "w1,w2,s1 (m)|70,130,4; load-unit: is missing",
                "w1 (kN),w2 (kN)|70,130; spacing-columns",
                "a (kN),b (m)|70,4; load-columns: is missing",
                "w1 (kN),w3 (kN),s1 (m)|70,130,4; not numbered in turn",
                "name,load (kN),spacing (m)|A,70,4.5|A,130,1.3|A,90,; in only 1 of its 3 rows",
                "t (s),count,w1 (kN)|0,5,100|4,2,100; count-column",
                "mix,count,w1 (kN)|old,5,100|new,5,120; pick today's"
            })
    void whatIsAmbiguousIsRefused(String text, String part) {
        assertRefused(ON_B + "vehicles=" + write("v.csv", text.replace('|', '\n') + "\n"), part);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MON", "CASTOR", "BeDIT", "DITIS", "table"})
    void aDamagedFileGivesAResultOrARefusal(String format) {
        Random random = new Random(3);
        List<Drawn> vehicles = draw(random).subList(0, 5);
        byte[] sound = (format.equals("table") ? plain(vehicles) : lines(vehicles, v -> fixed(format, v)))
                .getBytes(StandardCharsets.UTF_8);
        int results = 0;
        for (int i = 0; i < Checks.draws(300); i++) {
            String file = write("damaged.txt", FileDamage.mutated(sound, random));
            try {
                results += FileDamage.inLittleMemory(() -> answer(ON_B + "vehicles=" + file))
                                        .value("damage")
                                > 0
                        ? 1
                        : 0;
            } catch (InputException refusal) {
                assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
            }
        }
        assertTrue(results > 0);
    }
}
