package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published records and test tables, against the figures that come with them. */
class PublicDataTest extends InFolder {
    /** The lowest and the highest value of a count: the ends of its largest range. */
    private static double[] extremes(Answer answer) {
        double[] ranges = answer.column("cycles", "range");
        double mean = answer.column("cycles", "mean")[ranges.length - 1];
        return new double[] {mean - ranges[ranges.length - 1] / 2, mean + ranges[ranges.length - 1] / 2};
    }

    @ParameterizedTest
    @CsvSource({
        "format_campbell_toa5_weather.dat, --column BattV, 3, 13.23, 13.36, 1e-9, 10800",
        "format_catman_uff58.uff, '', 13, -5.84096, -2.62207, 1e-9, 0.00065",
        "format_rpc3_ncode.rsp, --column 2, 2048, -220.723, 241.960, 1e-3, 8.192",
        "history_openlab_bridge_catman_ascii.txt, --column DMS_1, 10398, -68.39, 1.61, 1e-9, 2079.6",
        "history_unibw_bridge_strain_100Hz.csv.zip, '', 72000, 32.198, 42.452, 1e-3, 720",
        "va_easigrow_rainflow_seq2.txt, '', 1340, 0, 1, 1e-9, 0"
    })
    void records(String file, String flags, int samples, double low, double high, double tolerance, double duration) {
        Answer answer = answer("count --list-limit 1e5 " + Checks.publicData(file) + " " + flags);
        assertEquals(samples, answer.value("samples"));
        assertArrayEquals(new double[] {low, high}, extremes(answer), tolerance);
        assertClose(duration, answer.has("duration") ? answer.value("duration") : 0, 1e-9);
        assertEquals("", answer.warnings());
    }

    @Test
    void theOpenLabBridge() {
        String file = Checks.publicData("history_openlab_bridge_catman_ascii.txt");
        Answer strain = answer("count --column 2 " + file);
        assertEquals(3396.5, strain.value("totalCycles"));
        assertClose(4.6688669, strain.value("equivalentRange"), 1e-7);
        assertEquals(213.39, extremes(answer("count --list-limit 1e5 --column 17 " + file))[1], 0.05);
        assertContains(answer("count --column all " + file).warnings(), "column 16", "10398 values are missing");
    }

    @Test
    void theLabViewFiles() {
        Answer lvm = answer("count --column all " + Checks.publicData("format_labview_vibration.lvm"));
        assertArrayEquals(new double[] {16_384, 16_384, 16_384}, lvm.column("channels", "samples"));
        assertEquals(
                "[\"g\", \"m/s^2\", \"m/s^2\"]", lvm.cells("channels", "unit").toString());
        assertClose(16_384 * 0.000977, lvm.value("duration"), 1e-9);
        // The first three values, as the tests of npTDMS give them, 2e-5 s apart.
        Answer tdms = answer("count --column 'First  Channel' --where 'time < 5e-5' "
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
    void groundMotions(String file, int samples, double peak, double duration) {
        Answer answer = answer("count --list-limit 1e5 " + Checks.publicData(file));
        assertEquals(samples, answer.value("samples"));
        assertClose(peak, Math.max(-extremes(answer)[0], extremes(answer)[1]), 2e-5);
        assertClose(duration, answer.value("duration"), 1e-9);
        assertEquals(
                0,
                run("plastic --period 0.5 --damping 0.05 --strength-ratio 0.5 --record " + Checks.publicData(file))
                        .status());
    }

    /** Each column rises from 0 to a panel's life. */
    @Test
    void virklersPanels() {
        DoubleSummaryStatistics lives = Arrays.stream(
                        answer("count --column all " + Checks.publicData("crack_virkler_1979.csv"))
                                .column("channels", "maxRange"))
                .skip(1)
                .summaryStatistics();
        assertArrayEquals(
                new double[] {68, 222_792, 257_164, 320_996},
                new double[] {lives.getCount(), lives.getMin(), lives.getAverage(), lives.getMax()},
                0.5);
    }

    /** The published Weibull line, in kilocycles, has its log-likelihood only on tests that were read rightly. */
    @Test
    void nelsonsSuperalloy() {
        Answer answer = answer("fit --stress-column pstress " + Checks.publicData("sn_superalloy_nelson.csv"));
        assertEquals(22, answer.value("failures"));
        assertEquals(4, answer.value("runOuts"));
        double sum = 0;
        for (int i = 0; i < 26; i++) {
            double life = answer.column("specimens", "cycles")[i] / 1000;
            double z = (Math.log(life) - 31.4320 + 5.9600 * Math.log(answer.column("specimens", "range")[i])) / 0.45239;
            sum += (answer.cells("specimens", "end").get(i).getAsString().equals("failure")
                            ? z - Math.log(0.45239 * life)
                            : 0)
                    - Math.exp(z);
        }
        assertEquals(-97.155, sum, 1e-3);
    }

    @Test
    void oneSeriesOfDengsWorkbook() {
        Answer answer = answer(
                "fit --sheet S-N --where 'dataset_id = 1868' " + Checks.publicData("sn_welded_joints_deng2025.xlsx"));
        assertEquals(38, answer.value("failures"));
        assertClose(3.698334, answer.value("m"), 1e-6);
        assertClose(246.060, Math.pow(10, (answer.value("logC") - 5) / answer.value("m")), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-squares", "likelihood"})
    void everySeriesOfDengsWorkbookIsFittedOrRefusedWithAReason(String method) {
        Answer answer = answer("fit --sheet S-N --by dataset_id --method " + method + " "
                + Checks.publicData("sn_welded_joints_deng2025.xlsx"));
        long refused = answer.warnings()
                .lines()
                .filter(line -> line.matches("\\d+ is not fitted: .*(run-outs|one stress level|too few failures).*"))
                .count();
        assertEquals(4753, answer.column("fits", "m").length + refused);
        for (String column : List.of("m", "logC", "s")) {
            assertTrue(Arrays.stream(answer.column("fits", column)).allMatch(Double::isFinite));
        }
    }
}
