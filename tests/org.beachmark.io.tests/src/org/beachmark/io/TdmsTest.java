package org.beachmark.io;

import static org.beachmark.io.BinaryFiles.START;
import static org.beachmark.io.BinaryFiles.channel;
import static org.beachmark.io.BinaryFiles.segment;
import static org.beachmark.io.BinaryFiles.stamp;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TDMS files whose times, properties or end are out of the ordinary. */
class TdmsTest extends OnReaders {
    private static final double[] TIMES = {0, 0.5, 1, 1.5, 2, 2.5};

    private static byte[] gauge(Object... properties) {
        return segment(GAUGE, channel("gauge", 10, 6, properties));
    }

    private static Object[] slope(double slope) {
        return new Object[] {
            "NI_Scale[0]_Scale_Type", "Linear", "NI_Scale[0]_Linear_Slope", slope, "NI_Scale[0]_Linear_Y_Intercept", 0.0
        };
    }

    @Test
    void eachSegmentKeepsItsOwnSlope() {
        Reading read = reading(Bytes.of(gauge(slope(5)), gauge(slope(1)), gauge()));
        double[] values = read.numbers("gauge");
        assertArrayEquals(new double[] {500, 100, 100}, new double[] {values[1], values[7], values[13]});
        assertContains(read.warnings(), "Slope of the channel \"gauge\" changes after sample 6");
    }

    @Test
    void eachSegmentKeepsItsOwnStepEvenIfItsGroupStatesIt() {
        byte[] gauge = channel("gauge", 10, 6);
        Reading read = reading(Bytes.of(
                segment(GAUGE, channel("/'deck'", 0, 0, "wf_increment", 2.0), gauge),
                segment(GAUGE, channel("/'deck'", 0, 0, "wf_increment", 1.0), gauge)));
        assertArrayEquals(new double[] {0, 2, 4, 6, 8, 10, 12, 13, 14, 15, 16, 17}, read.numbers("Time"));
        assertEquals(OptionalDouble.of(1.5), read.sampling("gauge").step());
    }

    @Test
    void aPropertyThatIsRepeatedIsNoChangeAndOneAfterTheLastSampleHoldsForAll() {
        assertEquals("", reading(Bytes.of(gauge(slope(5)), gauge(slope(5)))).warnings());
        Reading read = reading(Bytes.of(gauge(slope(5)), segment("", channel("gauge", 0, 0, slope(2)))));
        assertEquals(200, read.numbers("gauge")[1]);
        assertContains(read.warnings(), "only after sample 6");
    }

    @Test
    void aChannelWhoseUnitChangesIsNotRead() {
        assertUnread(Bytes.of(gauge("unit_string", "MPa"), gauge("unit_string", "ksi")), "unit changes after sample 6");
    }

    @ParameterizedTest
    @CsvSource({"Time, '', 1, 1, 1", "Zeit, ms, 1000, 1, 1", "time, s, 1, 0.001, 0.001", "Time, s, 1, 0, 1"})
    void aChannelOfTimesBeatsTheHeadersStep(String name, String unit, double perSecond, double own, double other) {
        double[] times = Arrays.stream(TIMES).map(time -> time * perSecond).toArray();
        Reading read = reading(segment(
                Bytes.of(times, GAUGE),
                channel(name, 10, 6, "unit_string", unit, "wf_increment", own),
                channel("gauge", 10, 6, "wf_increment", other)));
        assertArrayEquals(TIMES, read.numbers("Time"), 1e-12);
        assertEquals(OptionalDouble.empty(), read.sampling("gauge").step());
        assertContains(read.warnings(), "differs", "taken from the channel");
    }

    @Test
    void aMeasuredDurationIsNoClock() {
        Reading read = reading(segment(
                Bytes.of(new double[] {3, 4, 2, 5, 3, 9}, GAUGE),
                channel("loop time", 10, 6, "unit_string", "ms", "wf_increment", 0.5),
                channel("gauge", 10, 6, "wf_increment", 0.5)));
        assertArrayEquals(TIMES, read.numbers("Time"));
        assertEquals("", read.warnings());
    }

    @Test
    void stampsAreTheLastColumn() {
        Reading read = reading(BinaryFiles.all().get("tdms with stamps"));
        assertEquals(List.of("gauge", "Time"), read.names());
        assertEquals("2026-03-01 14:30:02.5", read.texts("Time").get(5));
    }

    @ParameterizedTest
    @CsvSource({"ms, 500", "sec, 0.5", "Time (s), 0.5", "'', 0.5"})
    void theStepAndTheStartAreTold(String unit, double step) {
        Reading read = reading(Bytes.of(
                gauge(
                        "wf_xunit_string",
                        unit,
                        "wf_increment",
                        step,
                        "wf_start_time",
                        stamp(0.5),
                        "wf_start_offset",
                        step),
                gauge("wf_start_time", stamp(4))));
        assertEquals(
                new DataTable.Sampling(OptionalDouble.of(0.5), Optional.of(START.plusSeconds(1)), ""),
                read.sampling("gauge"));
    }

    @Test
    void neitherHertzNorAClockThatWasNeverSetGivesATime() {
        Reading read = reading(gauge("wf_xunit_string", "Hz", "wf_increment", 2.0, "wf_start_time", new byte[16]));
        assertEquals(DataTable.Sampling.UNKNOWN, read.sampling("gauge"));
    }

    @Test
    void aFileThatIsCutAnywhereGivesTheValuesThatAreWhole() {
        byte[] one = gauge();
        for (int kept = 1; kept < one.length; kept++) {
            int whole = Math.max(0, kept - (one.length - 48)) / 8;
            Reading read = reading(Bytes.of(one, Arrays.copyOf(one, kept)));
            assertArrayEquals(
                    DoubleStream.concat(Arrays.stream(GAUGE), Arrays.stream(first(whole)))
                            .toArray(),
                    read.numbers("gauge"));
            assertContains(read.warnings(), "cut short");
        }
        assertUnread(less(one, 44), "cut short before any whole value");
    }

    @Test
    void channelsThatAreCutStayInOneTableIfTheyCan() {
        byte[] two = segment(Bytes.of(GAUGE, GAUGE), channel("a", 10, 6), channel("b", 10, 6));
        Reading read = reading(Bytes.of(two, less(two, 20)));
        assertEquals(List.of(9, 9), read.cells().stream().map(List::size).toList());
        assertArrayEquals(GAUGE, reading(less(two, 60 - 12), "1").numbers("a"));
    }

    @Test
    void neitherZerosNorALaterLeadInPassForValues() {
        byte[] cut = less(gauge(), 24);
        assertArrayEquals(first(3), reading(less(cut, -4096)).numbers("gauge"));
        Reading read = reading(Bytes.of(cut, gauge()));
        assertArrayEquals(new double[] {0, 100, 20, 0, 100, 20, 60, -40, 30}, read.numbers("gauge"));
        assertContains(read.warnings(), "cut short");
        assertUnread(Bytes.of(gauge(), "rubbish", gauge()), "no segment starts at byte");
    }

    @Test
    void groupsAreJoinedOnRequest() {
        byte[] file = segment(
                Bytes.of(GAUGE, GAUGE, GAUGE),
                channel("/'a'/'x'", 10, 6, "wf_increment", 0.5),
                channel("/'b'/'x'", 10, 6, "wf_increment", 0.5),
                channel("/'c'/'y'", 10, 6, "wf_increment", 0.5));
        assertUnread(file, "3 groups");
        assertArrayEquals(
                IntStream.range(0, 12).mapToDouble(i -> i / 2.0).toArray(),
                reading(file, "a,b").numbers("Time"));
        assertEquals(List.of("Time", "x", "y"), reading(file, "a,c").names());
        assertEquals(
                6,
                answer("rainflow-count column=y file=" + write("a.tdms", file)).value("samples"));
    }

    @Test
    void anAdvancedApiScaleChangesNothingAndAnUnknownOneIsNamed() {
        assertArrayEquals(
                GAUGE, reading(gauge("NI_Scale[0]_Scale_Type", "AdvancedAPI")).numbers("gauge"));
        assertUnread(gauge("NI_Scale[0]_Scale_Type", "RTD"), "\"gauge\" is left out", "\"RTD\"");
    }
}
