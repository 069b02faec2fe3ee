package org.beachmark.layout;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.Runner;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/** No number or key depends on a word: with every text replaced by one and the same, the results stay as they are. */
class LanguageTest extends OnRuntime {
    private static final String WORD = "語";
    private static final List<String> CALCULATIONS = List.of(
            WELD + "loading=history file=girder-strain.csv modulus=210GPa",
            WELD + "geometry=surface thickness=20 width=200 toughness=60"
                    + " loading=sequence blocks='150,0,1; 90,0,1e3' retardation=willenborg yield-strength=350",
            "flaw-assessment geometry=surface thickness=25 width=500 size=5 membrane-stress=150 residual-stress=355"
                    + " yield-strength=355 tensile-strength=490 charpy=40",
            "rainflow-count file=girder-strain.csv list-limit=0",
            "damage curve=en1993 category=80 loading=table levels='100,1e5; 50,2e6'",
            "joint-stress load=400 jointType=bolted pretension=205 slip=0.4 bolts=4 first-row=2 " + "thickness=19"
                    + " diameter=22 hole=24.5 width=200",
            "damage curve=en1993 category=80 loading=psd file=mast-wind.csv column=6 scale=9 simulated-records=0",
            "bolted-comparison tests=file file=bolted-tests.csv",
            "sn-fit tests=table rows='stress,cycles\n100,1e6\n100,4e6\n200,1.25e5\n200,5e5'",
            "plastic-fatigue r=2 damping=0.05 cycles=1e4 r-cov=0.1 damping-cov=0.2 simulate=0",
            "limit-state variables='R=lognormal(300,30); S=gumbel(150,30)' limit-state='R - S' method=sorm");

    /** Prints the verdicts on standard error, and all keys, units and numbers on standard output. */
    public static void main(String[] arguments) {
        Runner runner = Runner.onClassPath().withCharts().in(Checks.CHECKOUT.resolve("examples"));
        for (String line : CALCULATIONS) {
            Result result = runner.run(calculation(line));
            System.err.println(result.verdict());
            result.values()
                    .forEach(value -> System.out.println(value.output().name() + " " + value.number() + " "
                            + value.output().unit()));
            for (Table table : result.tables()) {
                System.out.println(table.name()
                        + table.columns().stream().map(Output::name).toList());
                table.rows()
                        .forEach(row -> System.out.println(row.stream()
                                .filter(Cell.Numeric.class::isInstance)
                                .toList()));
            }
            result.charts()
                    .forEach(chart ->
                            System.out.println(chart.name() + " " + chart.x().quantity() + " "
                                    + chart.series().stream().map(Series::style).toList()));
        }
    }

    @Test
    void anotherLanguageChangesTheWordsAndNothingElse() throws Exception {
        for (Bundle bundle : Bundle.all()) {
            for (Path english : bundle.files("messages.properties")) {
                String words = MessagesTest.load(english).stringPropertyNames().stream()
                        .map(key -> key + " = " + WORD + "\n")
                        .collect(Collectors.joining());
                write(bundle.packageOf(english).replace('.', '/') + "/messages_xx.properties", words);
            }
        }
        runIn("en");
        runIn("xx");
        assertContains(read("en.err"), "47.1 years");
        assertEquals(
                List.of(),
                read("xx.err")
                        .lines()
                        .filter(verdict -> !verdict.matches(WORD + "+"))
                        .toList());
        assertEquals(read("en.out"), read("xx.out"));
    }

    @Test
    void japaneseGivesTheSameNumbers() throws Exception {
        runIn("en");
        runIn("ja");
        assertContains(read("ja.err"), "47.1 年", "累積損傷度");
        assertEquals(read("en.out"), read("ja.out"));
    }

    /** In a process of its own, since the language is that of the start. */
    private void runIn(String language) throws IOException, InterruptedException {
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        "-Duser.language=" + language,
                        "-Dbeachmark.checkout=" + Checks.CHECKOUT,
                        "-cp",
                        classPath,
                        LanguageTest.class.getName())
                .redirectOutput(folder.resolve(language + ".out").toFile())
                .redirectError(folder.resolve(language + ".err").toFile())
                .start();
        assertEquals(0, process.waitFor(), () -> read(language + ".err"));
    }
}
