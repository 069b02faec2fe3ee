package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Value;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Structures on synthetic details. On EN 1993's category 80, a range S from 59 MPa up lasts 2e6 (80 / S)³ cycles. */
class StructureTest extends OnRuntime {
    private static final String DAMAGE = "damage cycles=2e6 curve=en1993 category=80 loading=constant";

    private static final String GIRDER = "damage service-life=100years curve=en1993 category=80 loading=traffic"
            + " section-modulus=20000cm3 traffic=flm4-long vehicles-per-year=5e5";

    private Answer ranked(String calculation, String table) {
        return new Answer(runner().withCharts().run(Structure.read(calculation(calculation), write("d.csv", table))));
    }

    private static List<String> names(Answer answer) {
        return answer.texts("details", "name");
    }

    private void assertTableRefused(String table, String... parts) {
        assertBadInput(() -> ranked(DAMAGE, table), parts);
    }

    @Test
    void detailsAreRankedByYearsAndThenByUtilisation() {
        Answer answer = ranked(
                DAMAGE,
                "name,range,cycle-rate (1/year)\nidle,10,1e5\nslow,160,1e3\n"
                        + "at one,80,1e5\nquiet,20,1e5\nbusy,100,1e6\n");
        assertEquals(List.of("busy", "at one", "slow", "quiet", "idle"), names(answer));
        double unlimited = Double.POSITIVE_INFINITY;
        assertArrayEquals(
                new double[] {1.024, 20, 250, unlimited, unlimited}, answer.column("details", "lifeYears"), 1e-9);
        assertEquals(List.of("fails", "passes", "fails", "passes", "passes"), answer.texts("details", "status"));
        assertEquals(5, answer.value("details"));
        assertEquals(2, answer.value("failing"));
        assertEquals(8, answer.value("worstDamage"), 1e-12);
        assertEquals("slow", answer.entry("worstDamage").note());
    }

    @Test
    void aDoubtfulValueIsNotPutOnOtherRowsThatShareItsFile() {
        String psd = "damage service-life=1year curve=en1993 category=80 loading=psd simulated-records=0"
                + " natural-frequency=2.5";
        write("p.csv", "f (Hz),PSD (MPa2/Hz)\n1,1\n4,1\n");
        write("q.csv", "f (Hz),PSD (MPa2/Hz)\n1,2\n4,2\n");
        String table = "name,file,damping\nFirst,q.csv,0.02\nAlpha,p.csv,0.5\nBeta,p.csv,0.02\n";
        String warnings = ranked(psd, table).warnings();
        assertContains(warnings, "At Alpha: Damping ratio 0.5");
        assertFalse(warnings.contains("Beta"), warnings);
    }

    @Test
    void withoutYearsALifeCountsAgainstTheCyclesToBeBorne() {
        Answer answer =
                ranked(DAMAGE, "name,range,cycles,allowed-damage\nshort,160,1e3,\nlong,80,4e6,\nhalf,80,1.5e6,0.5\n");
        assertEquals(List.of("long", "half", "short"), names(answer));
        assertEquals(2, answer.value("failing"));
    }

    @Test
    void aDetailOfWhichNothingIsRequiredDoesNotPass() {
        Answer answer = ranked(DAMAGE + " cycles=", "name,range\nA,80\nB,160\n");
        assertEquals(List.of("not checked", "not checked"), answer.texts("details", "status"));
        assertContains(answer.entry("worstDamage").note(), "B", "one cycle");
    }

    @Test
    void livesFailBelowTheRequiredOneAndFlawsGoByTheirReserve() {
        double life = answer(WELD + "loading=constant range=100").value("life");
        Answer lives =
                ranked(WELD + "loading=constant required-life=" + life * 0.9, "name,range\nA,100\nB,110\nC,20\n");
        assertEquals(List.of("B", "A", "C"), names(lives));
        assertEquals(List.of("fails", "passes", "passes"), lives.texts("details", "status"));
        Answer flaws = ranked(
                "flaw-assessment geometry=centre width=500 membrane-stress=200 residual-stress=0 yield-strength=355"
                        + " tensile-strength=490 toughness=60",
                "name,size\nsmall,2\nlarge,60\n");
        // K = 200 √(π 0.06) = 87 MPa√m is above the toughness, and 16 MPa√m far below it.
        assertEquals(List.of("large", "small"), names(flaws));
        assertEquals(List.of("fails", "passes"), flaws.texts("details", "status"));
    }

    @RepeatedTest(10)
    void eachRowGivesWhatItsCalculationGivesAlone(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        List<String> curves = List.of("en1993:71", "aashto:C", "iiw:90", "dnv:F");
        Map<String, Map<String, String>> details = new LinkedHashMap<>();
        Map<String, Answer> alone = new HashMap<>();
        for (int i = 0; i < 40; i++) {
            String curve = curves.get(random.nextInt(curves.size()));
            String top = "" + (20 + random.nextInt(25) * 10);
            Map<String, String> cells = new HashMap<>(Map.of("curve", curve));
            cells.putAll(
                    random.nextBoolean()
                            ? Map.of("range", top)
                            : Map.of("loading", "beta", "p", "2", "q", "5", "max-range", top));
            if (random.nextBoolean()) {
                cells.put("rule", "haibach");
                cells.put("gamma-Ff", "1.2");
            }
            details.put("d" + i, cells);
            String words = cells.entrySet().stream().map(cell -> " " + cell).collect(Collectors.joining());
            alone.put("d" + i, answer(DAMAGE + words.replace(":", " category=")));
        }
        Answer answer = new Answer(runner().run(Structure.of(calculation(DAMAGE), details)));
        double[] damages = answer.column("details", "damage");
        for (int row = 0; row < damages.length; row++) {
            Answer own = alone.remove(names(answer).get(row));
            for (Value value : own.result().values()) {
                assertEquals(
                        value.number(), answer.column("details", value.output().name())[row]);
            }
            assertContains(
                    answer.texts("details", "remarks").get(row),
                    own.result().warnings().toArray(String[]::new));
        }
        assertEquals(Map.of(), alone);
    }

    @Test
    void aBadRowIsNamedAndStopsNoOther() {
        Answer answer =
                ranked(DAMAGE, "name,range,curve\nfirst,abc,\nA,80,\nshort,90\nB,90,nope:1\n,70,\nlong,1,5,\nC,160,\n");
        assertEquals(List.of("C", "A", "first", "short", "B", "", "long"), names(answer));
        assertEquals(5, answer.value("notRun"));
        assertEquals(1, answer.value("failing"));
        assertContains(answer.result().verdict(), "incomplete: 5 of 7");
        assertContains(
                answer.warnings(),
                "\"first\" (line 2), range:",
                "\"short\" (line 4): the row has 2 cell(s)",
                "\"B\" (line 5)",
                "(line 6): has no name",
                "\"long\" (line 7): the row has 4 cell(s)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,range (kN/cm2),gamma-Ff\n007,8,1.25\n#2,12.5,1\n",
                "\ufeffName;--Range [kN/cm2];Gamma Ff\r\n007;8;1,25\r\n\r\n#2;12,5;1\r\n",
                "name\tloading.range\tgamma-Ff\n007\t8,0 kN/cm2\t1,25\n#2\t125\t\n",
                "Girder G1, north side\n\n,name,range,gamma-Ff\n,,kN/cm2,-\n,007,8,1.25\n,#2,12.5,1\n",
                "sep=;\nname;range;gamma-Ff\n;-;-\n007;80;1,25;\n#2;125;1;\n",
                "name,range,gamma-Ff\n\"007\",\"80\",\"1,25\"\n\"#2\",\"125\",\"1,0\"\n"
            })
    void aTableIsReadHoweverItIsWritten(String table) {
        Answer answer = ranked(DAMAGE, table);
        assertEquals(List.of("#2", "007"), names(answer));
        assertArrayEquals(
                new double[] {Math.pow(125.0 / 80, 3), Math.pow(100.0 / 80, 3)},
                answer.column("details", "damage"),
                1e-9);
    }

    @Test
    void totalsNamesakesAndNotesAreAccountedFor() {
        Answer answer = ranked(DAMAGE, "name,range,#drawing,note\nA,80,S-1,\nA,90,,new\nTotal,170,,\n");
        assertEquals(List.of("A", "A"), names(answer));
        assertEquals(List.of("", "S-1"), answer.texts("details", "#drawing"));
        assertContains(answer.warnings(), "totals", "line 4", "\"A\" (line 2, line 3)");
        assertContains(ranked(DAMAGE + " range=80", "range,cycles\n100,1e6\n").warnings(), "only names the details");
    }

    @Test
    void aTableThatCannotBeUnderstoodIsRefused() {
        assertTableRefused("name,rnage\nA,80\n", "\"rnage\" is no input", "nearest are range");
        assertTableRefused("name,range,range (ksi)\nA,80,1\n", "heads the columns 2 and 3");
        assertTableRefused("name,range,loading.range\nA,80,1\n", "set by two columns");
        assertTableRefused("name,range,\nA,80,1\n", "has no heading");
        assertTableRefused("name,range\n", "no rows");
        assertTableRefused("name;range;cycles\nA;80;450,000\n", "decimal mark or a thousands separator");
        assertTableRefused("name,range (m)\nA,80\n", "unit");
        assertTableRefused("name,range,retardation\nA,80,wheeler\n", "no use for");
    }

    @Test
    void filesInCellsAreRelativeToTheTable() {
        write("bridge/low.csv", "range,count\n80,1e6\n");
        write("bridge/high.csv", "range,count\n160,1e6\n");
        String table = write("bridge/d.csv", "name,spectrum\nA,low.csv\nB,high.csv\n");
        Answer answer = new Answer(runner().run(Structure.read(calculation(DAMAGE + " cycles= range=5"), table)));
        assertArrayEquals(new double[] {4, 0.5}, answer.column("details", "damage"), 1e-12);
        assertContains(answer.warnings(), "loading.range is not used");
    }

    @Test
    void warningsThatDifferInTheirNumbersAreToldOnceAndKeptInTheList() {
        String rows = IntStream.range(0, 300)
                .mapToObj(i -> "d" + i + "," + (3000 + i) + "\n")
                .collect(Collectors.joining());
        Answer answer = ranked(DAMAGE, "name,range\nfine,80\n" + rows);
        List<String> own = answer(DAMAGE + " range=3000").result().warnings();
        assertFalse(own.isEmpty());
        assertEquals(own.size(), answer.result().warnings().size(), answer.warnings());
        assertContains(answer.warnings(), "d299");
        assertContains(answer.texts("details", "remarks").get(299), own.toArray(String[]::new));
    }

    @Test
    void detailsUnderTrafficAreDrawnAlongTheGirder() {
        Answer answer = ranked(GIRDER, "name,spans (m),at (m)\nquarter,20,5\nmiddle,20,10\nend,20,0.5\n");
        assertEquals(List.of("middle", "quarter", "end"), names(answer));
        Chart chart = answer.result().charts().get(0);
        List<Series.Point> points = chart.series().stream()
                .filter(series -> series.style() == Series.Style.MARKERS)
                .flatMap(series -> series.points().stream())
                .sorted(Comparator.comparingDouble(point -> -point.x()))
                .toList();
        assertEquals(
                List.of(10.0, 5.0, 0.5), points.stream().map(Series.Point::x).toList());
        assertArrayEquals(
                answer.column("details", "utilisation"),
                points.stream().mapToDouble(Series.Point::y).toArray());
    }

    @Test
    void aCommaInAListIsNeverGuessedAt() {
        double one = answer(GIRDER + " spans=12.5m at=6.5m").value("damage");
        double two = answer(GIRDER + " spans=12m,5m at=6.5m").value("damage");
        Answer decimal = ranked(GIRDER, "name;spans (m);at (m)\nA;12,5;6,5\n");
        assertEquals(one, decimal.value("worstDamage"));
        assertContains(decimal.warnings(), "read as a decimal mark");
        assertEquals(
                two, ranked(GIRDER, "name,spans (m),at (m)\nA,\"12,5\",6.5\n").value("worstDamage"));
        assertEquals(two, ranked(GIRDER, "name;spans (m);at (m)\nA;12, 5;6,5\n").value("worstDamage"));
        assertBadInput(() -> ranked(GIRDER, "name;spans (m);at (m)\nA;12,5;6\n"), "may be a decimal mark or part two");
    }

    @Test
    void withoutPositionsTheWorstAreDrawnAsBars() {
        Chart chart =
                ranked(DAMAGE, "name,range\nA,72\nB,160\n").result().charts().get(0);
        assertEquals(
                List.of("1. B", "2. A"),
                chart.series().stream().map(Series::label).toList());
        assertEquals(2, chart.series().get(0).points().get(0).x(), 1e-12);
    }
}
