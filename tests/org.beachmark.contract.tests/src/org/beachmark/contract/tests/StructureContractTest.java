package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.testing.Checks;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** {@code beachmark structure}, on synthetic details. */
class StructureContractTest extends InFolder {
    private static final String DAMAGE = "structure d.csv --curve en1993:80 --cycles 2e6 ";

    private static List<String> names(Answer answer) {
        return answer.cells("details", "name").stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    /** Each group of flags has its alternatives, of which a row takes one. */
    private static List<List<String>> choices(String analysis) {
        List<String> loadings = List.of(
                "range=90",
                "range=14 ksi",
                "beta=2,5|max-range=150",
                "levels=100,1e5; 50,2e6",
                "spectrum=s.csv",
                "spectrum=s.csv|scale=1.5",
                "spans=20m|at=10m|section-modulus=40000cm3|traffic=flm4-long|vehicles-per-year=5e5",
                "spans=30m,30m|at=12m|section-modulus=30000cm3|traffic=flm3|vehicles-per-year=1e6");
        return switch (analysis) {
            case "damage" ->
                List.of(
                        loadings,
                        List.of(
                                "curve=en1993:71",
                                "curve=en1993:90|gamma-Mf=1.35",
                                "curve=aashto:C",
                                "curve=iiw:80|joint-type=nominal"),
                        List.of("", "rule=haibach", "gamma-Ff=1.1|allowed-damage=0.5"));
            case "life" ->
                List.of(
                        loadings,
                        List.of("a0=1", "a0=0.08 in", "a0-from=100,5e6"),
                        List.of("af=16|C=4e-12", "af=12|C=3e-12|threshold=2|geometry=edge|width=100"));
            case "check" ->
                List.of(
                        List.of("spans=20m|at=10m", "spans=30m,30m|at=12m"),
                        List.of("section-modulus=40000cm3", "section-modulus=90000cm3"),
                        List.of(
                                "code=aashto|curve=aashto:E|adtt=1000",
                                "code=mbe|curve=aashto:D|adtt=800|age=40years",
                                "code=en1993-2|curve=en1993:80|traffic=flm4-long|"
                                        + "vehicles-per-year=5e5|service-life=100years"));
            default ->
                List.of(
                        List.of("geometry=centre|width=500|size=5", "geometry=surface|thickness=25|width=500|size=4"),
                        List.of("membrane-stress=150|residual-stress=0", "membrane-stress=250|residual-stress=355"),
                        List.of(
                                "yield-strength=355|tensile-strength=490|toughness=60",
                                "yield-strength=460|tensile-strength=550|toughness=120"));
        };
    }

    @RepeatedTest(12)
    void eachRowEqualsTheSingleCommandAndSoDoesTheSavedStudy(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        String analysis = List.of("damage", "life", "check", "assess").get(repetition.getCurrentRepetition() % 4);
        write("s.csv", "range,count\n120,1e4\n60,1e6\n");
        List<Map<String, String>> rows = Stream.generate(() -> choices(analysis).stream()
                        .flatMap(group -> Arrays.stream(
                                group.get(random.nextInt(group.size())).split("\\|")))
                        .filter(flag -> !flag.isEmpty())
                        .collect(Collectors.toMap(flag -> flag.split("=")[0], flag -> flag.split("=")[1])))
                .limit(8)
                .toList();
        List<String> headings = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        StringBuilder table = new StringBuilder("name," + String.join(",", headings));
        for (int i = 0; i < rows.size(); i++) {
            table.append("\n").append(i);
            for (String heading : headings) {
                table.append(",\"")
                        .append(rows.get(i).getOrDefault(heading, ""))
                        .append('"');
            }
        }
        write("d.csv", table.toString());
        write("other/keep", "x");
        Answer typed = answer("structure d.csv --analysis " + analysis + " --save other/s.beachmark");
        for (Answer list : List.of(typed, answers("other/s.beachmark").get("structure"))) {
            for (int i = 0; i < rows.size(); i++) {
                Answer single = answer(rows.get(i).entrySet().stream()
                        .map(flag -> " --" + flag.getKey() + " '" + flag.getValue() + "'")
                        .collect(Collectors.joining("", analysis, "")));
                int row = names(list).indexOf("" + i);
                single.json()
                        .getAsJsonObject("values")
                        .keySet()
                        .forEach(name -> assertEquals(
                                single.entry(name).get("value"),
                                list.cells("details", name).get(row),
                                name));
            }
        }
    }

    @Test
    void aCellOverridesAFlagAndAnEmptyOneTakesIt() {
        write("d.csv", "name,--range,gamma-Mf,gamma-Ff\nA,80,,\nB,80,2,1\nC,80,unset,1\n");
        Answer answer = answer(DAMAGE + "--gamma-Mf 1.5");
        assertArrayEquals(new double[] {8, 3.375, 1}, answer.column("details", "damage"), 1e-12);
        assertEquals(2, answer.value("failing"));
        assertContains(
                answer.warnings(),
                "At B, C: The cell under \"gamma-Mf\" overrides --gamma-Mf 1.5",
                "At A: The cell under \"gamma-Ff\" is empty");
    }

    @Test
    void aBadRowGivesTheOthersAndAStatus() {
        write("d.csv", "name,range,spectrum\nboth,80,s.csv\nA,160,\nlow,-5,\nflag,--json,\n");
        Invocation run = run(DAMAGE + "--csv list.csv --save s.beachmark");
        assertEquals(2, run.status());
        assertContains(run.out(), "The list is incomplete: 3 of 4", "The worst detail is \"A\"");
        assertContains(
                run.err(),
                "\"both\" (line 2): give exactly one loading",
                "\"low\" (line 4), range:",
                "\"flag\" (line 5)",
                "--save");
        assertContains(read("list.csv"), "A,fails", "low,NOT RUN");
        assertFalse(Files.exists(folder.resolve("s.beachmark")));
    }

    @Test
    void runSaysThatAStructureIsIncomplete() {
        write("d.csv", "name,range\nA,80\nB,90\n");
        answer(DAMAGE + "--save s.beachmark");
        write("s.beachmark", read("s.beachmark").replace(">90<", ">ninety<"));
        Invocation run = run("run s.beachmark");
        assertEquals(2, run.status());
        assertContains(run.err(), "detail \"B\" (number 2), range:");
    }

    @Test
    void anUnknownHeadingIsRefusedUnlessItIsANote() {
        write("d.csv", "name,range,gamma-M\nA,80,S-1\n");
        Invocation.assertRefused(run(DAMAGE), "\"gamma-M\" is no flag of damage", "gamma-Mf", "--notes");
        Invocation.assertRefused(run(DAMAGE + "--notes gama"), "--notes", "no column");
        assertEquals(
                "S-1",
                answer(DAMAGE + "--notes gamma-M")
                        .cells("details", "#gamma-M")
                        .get(0)
                        .getAsString());
        Invocation.assertRefused(run(DAMAGE + "--analysis fit"), "--analysis", "assess");
    }

    @Test
    void filesInCellsAreRelativeToTheTableAndNoOutputReplacesOne() {
        write("bridge/s.csv", "range,count\n160,1e6\n");
        write("s.csv", "range,count\n80,1e6\n");
        write("bridge/d.csv", "name,spectrum\nshared,\nown,s.csv\n");
        String command = "structure bridge/d.csv --curve en1993:80 --spectrum s.csv ";
        assertArrayEquals(new double[] {4, 0.5}, answer(command).column("details", "damage"), 1e-12);
        Invocation.assertRefused(run(command + "--csv bridge/d.csv"), "is the table");
        Invocation.assertRefused(run(command + "--csv bridge/s.csv"), "data file");
    }

    @Test
    void namesStayTextAndAWorkbookIsRead() {
        write("d.csv", "name,range\n007,160\n1e5,150\n=A1,140\n3-4,130\n<b>,120\n");
        List<String> names = List.of("007", "1e5", "=A1", "3-4", "<b>");
        assertEquals(names, names(answer(DAMAGE + "--csv list.csv --xlsx list.xlsx --report list.html")));
        assertContains(read("list.csv"), "\n'007,", "\n'1e5,", "\n'=A1,", "\n'3-4,");
        assertContains(read("list.html"), ">007<", ">1e5<", ">=A1<", ">&lt;b&gt;<");
        String sheet =
                "<row r='1'><c t='inlineStr'><is><t>name</t></is></c><c t='inlineStr'><is><t>range</t></is></c></row>"
                        + "<row r='2'><c t='inlineStr'><is><t>007</t></is></c><c><v>120.125</v></c></row>";
        write("d.xlsx", SampleFiles.zip(SampleFiles.workbook(sheet, sheet)));
        String command = DAMAGE.replace("d.csv", "d.xlsx");
        Invocation.assertRefused(run(command), "--table-sheet");
        assertEquals(
                Math.pow(120.125 / 80, 3), answer(command + "--table-sheet 2").value("worstDamage"), 1e-12);
    }

    @Test
    void manyDetailsPrintAShortList() {
        write(
                "d.csv",
                IntStream.range(0, 300)
                        .mapToObj(i -> "d" + i + "," + (60 + i))
                        .collect(Collectors.joining("\n", "name,range\n", "")));
        String out = run(DAMAGE).out();
        assertTrue(out.lines().count() < 70, out);
        assertContains(out, "Failing: 279 of the 300", "d299", "280 more rows");
    }
}
