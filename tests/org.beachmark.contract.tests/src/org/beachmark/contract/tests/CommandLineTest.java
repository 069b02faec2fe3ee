package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract that scripts rely on: flags, statuses, messages and JSON. */
class CommandLineTest extends InFolder {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            life --a0 16 --af 16 --C 4e-12 --range 100       | --a0: must be below the final size af = 16 mm, got 16 mm
            life --a0 2 --af 16 --C -4e-12 --range 100       | --C: must be above 0, got -4e-12
            life --a0 2furlongs --af 16 --C 4e-12 --range 9  | --a0: unknown unit "furlongs"
            life --a0 2MPa --af 16 --C 4e-12 --range 100     | a length takes mm
            life --a0 1,5 --af 16 --C 4e-12 --range 100      | --a0: "1,5" is not a number
            life --a0 2 --af 16 --C NaN --range 100          | --C: "NaN" is not a number
            life --a0 2 --af 16 --range 100                  | --C: is missing
            life --a0 2 --af 16 --C 4e-12                    | exactly one loading
            life --af 16 --C 4e-12 --range 100               | exactly one initial crack
            life --a0 2 --af 16 --C 4e-12 --range 1 --m ''   | --m: is empty
            WELD --range 100 --treshold 3                    | unknown flag --treshold
            WELD --range 100 --range 50                      | --range
            WELD --range 100 --beta 2,5                      | exactly one loading
            WELD --range 100 --Y 1.12                        | --Y: has no use
            WELD --range 100 --scale 2                       | --scale: has no use
            WELD --beta 2 --max-range 100                    | --beta: must be P,Q
            WELD --beta 2,5                                  | --max-range: is missing
            WELD --range 100 --cycle-rate 5000               | needs a unit
            WELD --range 100 --geometry square               | penny, constant, centre, edge
            WELD --range 100 --geometry test-no-class        | cannot be loaded
            WELD --history absent.csv                        | --history: absent.csv does not exist
            WELD --spectrum empty.csv                        | --spectrum: empty.csv is empty
            WELD --range 100 --report nowhere/r.html         | --report:
            WELD --range 100 --report r.docx                 | .html or .pdf
            count absent.csv                                 | absent.csv does not exist
            count empty.csv                                  | empty.csv is empty
            count .                                          | is a folder
            count                                            | FILE
            count data.csv --report data.csv                 | is a data file
            count data.csv --save ./data.csv                 | is a data file
            run absent.beachmark                             | absent.beachmark does not exist
            run empty.csv                                    | empty.csv is empty
            run data.csv                                     | data.csv, line 1
            gui absent.beachmark                             | absent.beachmark does not exist
            lifetime                                         | unknown command "lifetime"
            """)
    void badInputGetsStatusTwoAndOneMessage(String commandLine, String message) {
        write("empty.csv", "");
        write("data.csv", "0\n5\n");
        assertRefused(run(commandLine.replace("WELD", WELD)), message);
        assertEquals("0\n5\n", read("data.csv"));
    }

    @Test
    void aNumberThatDidNotConvergeIsNotShown() {
        Invocation run = run("life --a0 2 --af 16 --C 4e-12 --range 100 --geometry test-noise --json");
        assertEquals(3, run.status());
        assertEquals("", run.out());
        assertContains(run.err(), "did not converge");
    }

    @Test
    void jsonHasTheContractsShape() {
        Invocation run = run(WELD + "--range 100 --json");
        assertEquals(Set.of("values", "tables", "warnings"), run.json().keySet());
        assertEquals("cycles", new Answer(run.json()).entry("life").get("unit").getAsString());
        assertEquals("", run.err());
    }

    @Test
    void textLeadsWithTheVerdictAndTheWarnings() {
        List<String> lines = run("life --a0 2 --af 16 --C 4e-12 --range 100 --threshold 63")
                .out()
                .lines()
                .toList();
        assertContains(lines.get(0), "unlimited");
        assertContains(lines.get(1), "Warning", "N/mm^1.5");
    }

    @Test
    void quantitiesTakeUnits() {
        Answer answer =
                answer("life --a0 '0.08 in' --af 1.6cm --C 4e-12 --range '20 kgf/mm2' --threshold '63 N/mm^1.5'");
        assertClose(2.032, answer.value("a0"), 1e-12);
        assertClose(196.133, answer.value("maxRange"), 1e-12);
        assertClose(63 / (2 / Math.PI * Math.sqrt(Math.PI * 2.032)), answer.value("fatigueLimit"), 1e-12);
    }

    @Test
    void helpListsEveryCommandAndEveryDeclaredParameter() {
        assertContains(run("--help").out(), "count", "life", "run", "gui");
        assertContains(run("life --help-all").out(), "--a0-from", "--C-units", "--width", "--exponent", "test-power");
        assertContains(run("count --help-all").out(), "--residue", "--decimal");
        assertTrue(run("--version").out().matches("Beachmark \\d+\\.\\d+\\.\\d+\\s*"));
    }

    @Test
    void aPlugInsParameterIsAFlagAndItsWarningTravels() {
        // F = a^−0.5 holds ΔK at 100 √(π/1000), so the rate is constant.
        Answer answer = answer(WELD + "--range 100 --geometry test-power --exponent -0.5 --report r.html");
        assertClose(0.014 / (4e-12 * Math.pow(100 * Math.sqrt(Math.PI / 1000), 3)), answer.value("life"), 1e-9);
        assertContains(answer.warnings(), "A stranger's warning.");
        assertContains(read("r.html"), "A stranger's warning.", "Exponent of the size");
    }

    @Test
    void aSavedStudyGivesTheSameFromAnotherFolder() {
        write("data/record.csv", "0\n100\n20\n60\n");
        write("studies/old.txt", "");
        Answer direct = answer(WELD + "--history data/record.csv --save studies/s.beachmark");
        assertContains(read("studies/s.beachmark"), ">../data/record.csv<");
        assertEquals(
                direct.json().get("values"),
                answers("studies/s.beachmark").get("analysis").json().get("values"));
    }

    @Test
    void theReportStandsAloneAndKeepsTextAsText() {
        write(
                "s.beachmark",
                read(example("yamada-figures")).replace("Low ranges", "&lt;script>alert(1)&lt;/script> 応力"));
        assertEquals(0, run("run s.beachmark --report r.html").status());
        String page = read("r.html");
        assertContains(page, "&lt;script&gt;", "応力", ">Life (cycles)<", "Fatigue limit, 59.4 MPa", "a0 = 0.5 mm");
        assertEquals(8, page.split("<svg").length - 1);
        assertFalse(Pattern.compile("<script|<link|src=|href=\"[^#]|url\\([^#]|NaN")
                .matcher(page)
                .find());
        List<String> ids = Pattern.compile(" id=\"([^\"]*)\"")
                .matcher(page)
                .results()
                .map(id -> id.group(1))
                .toList();
        assertEquals(ids.size(), Set.copyOf(ids).size());
    }

    @Test
    void saveReplacesItsOwnStudyButNoOther() {
        assertEquals(0, run(WELD + "--range 100 --save a.beachmark").status());
        assertEquals(0, run(WELD + "--range 120 --save a.beachmark").status());
        assertContains(read("a.beachmark"), ">120<");
        String work = read(example("welded-girder"));
        assertRefused(run(WELD + "--range 100 --save " + write("b.beachmark", work)), "--save", "holds more");
        assertEquals(work, read("b.beachmark"));
    }
}
