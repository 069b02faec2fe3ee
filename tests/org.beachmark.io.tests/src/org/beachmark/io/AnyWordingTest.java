package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.TableWriter.Wording;
import org.junit.jupiter.api.Test;

/**
 * A known table, written in thousands of ways. Each must give the right value, or a message on the cause; a clean one
 * must give no warning. The right values are closed forms of the numbers that the tables are written from.
 */
class AnyWordingTest extends OnWordings {
    private static final double[] RANGES = {150, 120, 96, 80, 64, 50};
    private static final double[] COUNTS = {3000, 41_000, 17_000, 260_000, 90_000, 1_500_000};

    private static final List<List<Wording>> RANGE_WORDS = List.of(
            Wording.of(
                    x -> x,
                    "Stress range",
                    "stress_range",
                    "StressRange",
                    "Range",
                    "Δσ",
                    "ΔS",
                    "Sr",
                    "Delta sigma",
                    "Nominal stress range",
                    "Stress range Δσ",
                    "Peak-to-peak stress",
                    "STRESS RANGE"),
            Wording.of(x -> x, "Spannungsschwingbreite", "Schwingbreite Δσ", "応力範囲", "公称応力範囲", "応力範囲Δσ"));
    private static final List<Wording> AMPLITUDES = Wording.doubted(
            "amplitudes",
            x -> x / 2,
            "Stress amplitude",
            "σa",
            "Sa",
            "Half range",
            "Alternating stress",
            "Spannungsamplitude",
            "応力振幅");
    private static final List<Wording> ODD_RANGES = Wording.doubted(
            "not understood|say which", x -> x, "Étendue de contrainte", "Stress range wgt", "Rango de tensión");

    private static final List<List<Wording>> MULTIPLES = List.of(
            Wording.of(
                    x -> x / 1e3,
                    "Cycles in 1000s",
                    "Kilocycles",
                    "N/1000",
                    "Cycles (×10³)",
                    "Cycles (thousands)",
                    "kcycles",
                    "Lastspiele in Tausend",
                    "繰返し数(千回)",
                    "Cycles x 1000"),
            Wording.of(
                    x -> x / 1e6,
                    "Cycles (millions)",
                    "Million cycles",
                    "N (10^6)",
                    "Cycles [1e6]",
                    "Lastspiele [Mio.]"),
            Wording.of(x -> x / 1e4, "繰返し数(万回)", "Cycles (×10⁴)"),
            Wording.of(x -> 2 * x, "Half cycles", "Reversals", "Halbzyklen"));

    private static Wording inAnyUnit(Wording stress, TableWriter writer) {
        return writer.any(List.of(
                stress.in("MPa", 1),
                stress.in("N/mm²", 1),
                stress.in("N/mm2", 1),
                stress.in("ksi", 6.894757293168361),
                stress.in("kgf/mm2", 9.80665),
                stress.in("kN/cm²", 10),
                stress.in("Pa", 1e-6)));
    }

    /** As ranges, amplitudes, or maxima with their minima or their stress ratio. */
    private static void addRanges(TableWriter writer, double[] ranges, boolean doubtAmplitudes) {
        if (writer.oneIn(5)) {
            Wording unit = inAnyUnit(Wording.of(x -> x, "").get(0), writer);
            List<String> names = writer.any(List.of(
                    List.of("Max stress", "Min stress"),
                    List.of("σmax", "σmin"),
                    List.of("Smax", "Smin"),
                    List.of("Oberspannung", "Unterspannung"),
                    List.of("最大応力", "最小応力")));
            writer.add(new Wording(names.get(0), unit.unit(), x -> unit.cell().applyAsDouble(x / 0.8), ""), ranges);
            if (writer.oneIn(2)) {
                writer.add(
                        new Wording(names.get(1), unit.unit(), x -> unit.cell().applyAsDouble(x / 4), ""), ranges);
            } else {
                writer.add(
                        writer.any(Wording.of(x -> 0.2, "R", "Stress ratio", "R-ratio", "Spannungsverhältnis", "応力比")),
                        ranges);
            }
            return;
        }
        Wording wording = writer.oneIn(4) ? writer.any(AMPLITUDES) : writer.anyOf(RANGE_WORDS);
        wording = doubtAmplitudes ? wording : new Wording(wording.name(), "", wording.cell(), "");
        writer.add(inAnyUnit(writer.oneIn(20) ? writer.any(ODD_RANGES) : wording, writer), ranges);
    }

    private static Wording cycles(TableWriter writer, String... plain) {
        return writer.oneIn(3) ? writer.anyOf(MULTIPLES) : writer.any(Wording.of(x -> x, plain));
    }

    @Test
    void aSpectrumGivesItsDamage() {
        // Miner's sum on the line N = 2e6 (80/Δσ)³.
        double damage = IntStream.range(0, RANGES.length)
                .mapToDouble(i -> COUNTS[i] * Math.pow(RANGES[i] / 80, 3) / 2e6)
                .sum();
        tryAll(writer -> {
            addRanges(writer, RANGES, false);
            if (writer.oneIn(8)) {
                double[] sums = COUNTS.clone();
                Arrays.parallelPrefix(sums, Double::sum);
                writer.add(
                        writer.any(Wording.doubted(
                                "cumulative",
                                x -> x,
                                "Cumulative cycles",
                                "Exceedances (cycles)",
                                "Summenhäufigkeit",
                                "累積回数",
                                "Cum. count")),
                        sums);
            } else {
                writer.add(
                        cycles(
                                writer,
                                "Cycles",
                                "count",
                                "n",
                                "ni",
                                "Number of cycles",
                                "No. of cycles",
                                "Applied cycles",
                                "Occurrences",
                                "Anzahl",
                                "Lastspielzahl",
                                "Häufigkeit",
                                "回数",
                                "頻度",
                                "繰返し数"),
                        COUNTS);
            }
            if (writer.oneIn(3)) {
                writer.add(
                        writer.any(Wording.of(
                                x -> Math.rint(2e6 * Math.pow(80 / x, 3)),
                                "Cycles to failure",
                                "Allowable cycles",
                                "Nf",
                                "Endurance",
                                "Ertragbare Lastspiele",
                                "許容繰返し数")),
                        RANGES);
            }
            if (writer.oneIn(4)) {
                writer.add(writer.any(Wording.of(x -> x / 1e4, "Damage", "n/N", "Schädigung", "損傷度")), RANGES);
            }
            return new Way("damage curve=en1993 category=80 rule=modified-miner loading=spectrum", "damage", damage);
        });
    }

    @Test
    void testsGiveTheirLine() {
        // Pairs lie 0.1 above and below log N = 12 − 3 log Δσ, so least squares give that line.
        double[] ranges = {200, 200, 160, 160, 125, 125, 100, 100, 45, 40};
        double[] lives = IntStream.range(0, ranges.length)
                .mapToDouble(i ->
                        i > 7 ? 1e7 : Math.rint(Math.pow(10, 12 + (i % 2 == 0 ? 0.1 : -0.1)) / Math.pow(ranges[i], 3)))
                .toArray();
        List<List<String>> marks = List.of(
                List.of("runout", "0", "1"),
                List.of("Run-out?", "no", "yes"),
                List.of("Censored", "FALSE", "TRUE"),
                List.of("Failed", "1", "0"),
                List.of("Status", "Failure", "Run-out"),
                List.of("Result", "broken", "not broken"),
                List.of("Outcome", "fracture", "survived"),
                List.of("Durchläufer", "", "x"),
                List.of("Ergebnis", "Bruch", "kein Bruch"),
                List.of("結果", "破断", "未破断"),
                List.of("Status (1 = failed)", "1", "0"),
                List.of("Event", "failed", "suspended"));
        tryAll(writer -> {
            addRanges(writer, ranges, true);
            writer.add(
                    writer.oneIn(8)
                            ? writer.any(Wording.of(Math::log10, "log N", "log10(Nf)", "lg N"))
                            : cycles(
                                    writer,
                                    "Cycles",
                                    "N",
                                    "Nf",
                                    "Cycles to failure",
                                    "Fatigue life",
                                    "Life (cycles)",
                                    "Endurance",
                                    "Bruchlastspielzahl",
                                    "Schwingspiele",
                                    "破断繰返し数",
                                    "疲労寿命"),
                    lives);
            List<String> mark = writer.any(marks);
            boolean vague = writer.oneIn(15);
            writer.add(
                    vague ? "Obs" : mark.get(0),
                    IntStream.range(0, ranges.length)
                            .mapToObj(i -> vague ? "AB".substring(i / 8, i / 8 + 1) : mark.get(1 + i / 8))
                            .toList());
            writer.expect(vague ? "may mark the run-outs|end at 1e7" : "");
            if (writer.oneIn(3)) {
                writer.add(
                        writer.any(List.of("Specimen", "Test ID", "Probe", "試験体")),
                        IntStream.range(0, ranges.length)
                                .mapToObj(i -> "S-" + (i + 3))
                                .toList());
            }
            return new Way("sn-fit tests=file", "logC", 12);
        });
    }

    @Test
    void aRecordGivesItsYears() {
        // Repeated, it has one cycle each of 140, 50, 40 and 30 MPa in 8 s.
        double[] stresses = {0, 100, 20, 60, -40, 30, 0, 50};
        double[] seconds = {0, 1, 2, 3, 4, 5, 6, 7};
        double damage = DoubleStream.of(140, 50, 40, 30)
                .map(range -> Math.pow(range / 80, 3) / 2e6)
                .sum();
        List<String> stamps = List.of(
                "yyyy-MM-dd HH:mm:ss",
                "dd.MM.yyyy HH:mm:ss",
                "dd-MMM-yyyy HH:mm:ss",
                "yyyy/MM/dd HH:mm:ss.SSS",
                "yyyyMMdd'T'HHmmss",
                "yyyy年M月d日 H時mm分ss秒",
                "MMM d yyyy h:mm:ss a",
                "HH:mm:ss",
                "mm:ss.S");
        LocalDateTime start = LocalDateTime.of(2026, 3, 31, 23, 59, 56);
        Function<String, List<String>> clock = form -> IntStream.range(0, seconds.length)
                .mapToObj(i -> DateTimeFormatter.ofPattern(form, Locale.US).format(start.plusSeconds(i)))
                .toList();
        tryAll(writer -> {
            Wording time = writer.any(Wording.of(x -> x, "Time", "t", "Elapsed time", "Zeit", "時間"));
            switch (writer.any(List.of(0, 1, 2))) {
                case 0 ->
                    writer.add(writer.any(List.of(time.in("s", 1), time.in("ms", 1e-3), time.in("min", 60))), seconds);
                case 1 -> writer.add(time.name(), clock.apply(writer.any(stamps)));
                default -> {
                    writer.add(
                            writer.any(List.of("Date", "Datum", "日付")),
                            clock.apply(writer.any(List.of("yyyy-MM-dd", "dd.MM.yyyy", "d MMM yyyy"))));
                    writer.add(time.name(), clock.apply("HH:mm:ss"));
                }
            }
            boolean strain = writer.oneIn(3);
            Wording gauge = writer.any(
                    strain
                            ? Wording.of(x -> x / 200_000, "Strain", "SG1", "Dehnung", "ひずみ", "ε")
                            : Wording.of(x -> x, "Stress", "σ", "Stress (top flange)", "G3 north", "Spannung", "応力"));
            writer.add(
                    strain
                            ? writer.any(List.of(
                                    gauge.in("µm/m", 1e-6),
                                    gauge.in("µε", 1e-6),
                                    gauge.in("microstrain", 1e-6),
                                    gauge.in("mm/m", 1e-3)))
                            : inAnyUnit(gauge, writer),
                    stresses);
            return new Way(
                    "damage curve=en1993 category=80 rule=modified-miner loading=history"
                            + (strain ? " modulus=200GPa" : ""),
                    "lifeYears",
                    8 / damage / Dimension.SECONDS_PER_YEAR);
        });
    }

    @Test
    void readingsGiveTheirLife() {
        // With m = 3 and Y = 1, N goes with 1/√a0 − 1/√a. Secants give that life to 1 %.
        double[] sizes = {4, 5, 6.25, 8, 10, 12.5, 16};
        double[] cycles = Arrays.stream(sizes)
                .map(size -> Math.rint(4e6 * (0.5 - 1 / Math.sqrt(size))))
                .toArray();
        String fit = "crack-growth-fit geometry=constant Y=1 range=100";
        String plain = IntStream.range(0, sizes.length)
                .mapToObj(i -> sizes[i] + "," + cycles[i] + "\n")
                .collect(Collectors.joining("", "a,N\n", ""));
        double life = answer(fit + " file=" + write("plain.csv", plain)).value("life");
        assertClose(cycles[cycles.length - 1], life, 0.01);
        tryAll(writer -> {
            Wording size = writer.anyOf(List.of(
                    Wording.of(
                            x -> x,
                            "a",
                            "Crack length",
                            "crack_depth",
                            "Crack size a",
                            "Risslänge",
                            "Risstiefe",
                            "き裂長さ"),
                    Wording.of(x -> 2 * x, "2a", "Crack length 2a")));
            writer.add(
                    writer.any(
                            List.of(size.in("mm", 1), size.in("cm", 10), size.in("inch", 25.4), size.in("µm", 1e-3))),
                    sizes);
            writer.add(cycles(writer, "N", "Cycles", "Load cycles", "Number of cycles", "Lastspiele", "繰返し数"), cycles);
            if (writer.oneIn(3)) {
                writer.add(writer.any(Wording.of(x -> x / 50, "a/W", "da/dN", "ΔK")), sizes);
            }
            if (writer.oneIn(3)) {
                writer.add(
                        writer.any(List.of("Specimen", "Specimen No", "Probe", "試験片")),
                        Collections.nCopies(sizes.length, "7"));
            }
            return new Way(fit, "life", life);
        });
    }
}
