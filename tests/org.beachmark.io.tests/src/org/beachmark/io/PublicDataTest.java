package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published records, against the figures that come with them. */
class PublicDataTest extends OnRuntime {
    /** The lowest and the highest value of a count: the ends of its largest range. */
    private static double[] extremes(Answer answer) {
        double[] ranges = answer.column("cycles", "range");
        double mean = answer.column("cycles", "mean")[ranges.length - 1];
        return new double[] {mean - ranges[ranges.length - 1] / 2, mean + ranges[ranges.length - 1] / 2};
    }

    @ParameterizedTest
    @CsvSource({
        "format_campbell_toa5_weather.dat, column=BattV, 3, 13.23, 13.36, 1e-9, 10800",
        "format_catman_uff58.uff, '', 13, -5.84096, -2.62207, 1e-9, 0.00065",
        "format_rpc3_ncode.rsp, column=2, 2048, -220.723, 241.960, 1e-3, 8.192",
        "history_openlab_bridge_catman_ascii.txt, column=DMS_1, 10398, -68.39, 1.61, 1e-9, 2079.6",
        "history_unibw_bridge_strain_100Hz.csv.zip, '', 72000, 32.198, 42.452, 1e-3, 720",
        "va_easigrow_rainflow_seq2.txt, '', 1340, 0, 1, 1e-9, 0"
    })
    void aRecordOfEachFormatHasItsExtremesAndDuration(
            String file, String inputs, int samples, double low, double high, double tolerance, double duration) {
        Answer answer = answer("rainflow-count list-limit=1e5 file=" + Checks.publicData(file) + " " + inputs);
        assertEquals(samples, answer.value("samples"));
        assertArrayEquals(new double[] {low, high}, extremes(answer), tolerance);
        assertClose(duration, answer.has("duration") ? answer.value("duration") : 0, 1e-9);
        // The weather station logs hourly averages.
        assertEquals(file.contains("toa5") ? 1 : 0, answer.result().warnings().size(), answer.warnings());
    }

    @Test
    void theOpenLabBridgeAgreesWithASeparateImplementation() {
        String file = Checks.publicData("history_openlab_bridge_catman_ascii.txt");
        Answer strain = answer("rainflow-count column=2 file=" + file);
        assertEquals(3396.5, strain.value("totalCycles"));
        assertClose(4.6688669, strain.value("equivalentRange"), 1e-7);
        assertEquals(213.39, extremes(answer("rainflow-count list-limit=1e5 column=17 file=" + file))[1], 0.05);
        assertContains(
                answer("rainflow-count column=all file=" + file).warnings(), "column 16", "10398 values are missing");
    }

    @Test
    void theLabViewFilesGiveTheirChannels() {
        Answer lvm = answer("rainflow-count column=all file=" + Checks.publicData("format_labview_vibration.lvm"));
        assertArrayEquals(new double[] {16_384, 16_384, 16_384}, lvm.column("channels", "samples"));
        assertEquals(List.of("g", "m/s^2", "m/s^2"), lvm.texts("channels", "unit"));
        assertClose(16_384 * 0.000977, lvm.value("duration"), 1e-9);
        // The first three values, as the tests of npTDMS give them, 2e-5 s apart.
        Answer tdms = answer("rainflow-count column='First  Channel' where='time < 5e-5' file="
                + Checks.publicData("format_ni_daqmx_raw.tdms"));
        assertArrayEquals(
                new double[] {0.14801477 + 0.18402661, 0.14801477 + 0.24506363}, tdms.column("cycles", "range"), 1e-8);
        assertArrayEquals(new double[] {-0.24506363, 0.14801477}, extremes(tdms), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "quake_peer_RSN6_elcentro_180.AT2, 5372, 0.28080, 53.72",
        "quake_knet_AKT013_1996_EW.knet, 5900, 4.3833, 59",
        "quake_elcentro_1940_ns_chopra.csv, 1560, 0.31882, 31.2"
    })
    void groundMotionsHaveTheirPublishedPeaks(String file, int samples, double peak, double duration) {
        Answer answer = answer("rainflow-count list-limit=1e5 file=" + Checks.publicData(file));
        assertEquals(samples, answer.value("samples"));
        assertClose(peak, Math.max(-extremes(answer)[0], extremes(answer)[1]), 2e-5);
        assertClose(duration, answer.value("duration"), 1e-9);
        assertDoesNotThrow(() ->
                answer("ground-motion period=0.5 damping=0.05 strength-ratio=0.5 file=" + Checks.publicData(file)));
    }

    /** Each column rises from 0 to a panel's life. */
    @Test
    void virklersPanelsHaveTheirPublishedLives() {
        DoubleSummaryStatistics lives = Arrays.stream(
                        answer("rainflow-count column=all file=" + Checks.publicData("crack_virkler_1979.csv"))
                                .column("channels", "maxRange"))
                .skip(1)
                .summaryStatistics();
        assertArrayEquals(
                new double[] {68, 222_792, 257_164, 320_996},
                new double[] {lives.getCount(), lives.getMin(), lives.getAverage(), lives.getMax()},
                0.5);
    }
}
