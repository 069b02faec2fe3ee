package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.engine.internal.Registry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The help of every command. */
class HelpTest extends InFolder {
    private static final Pattern LISTED = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");
    private static final Pattern FLAG = Pattern.compile("(?m)^  (--[\\w-]+)");
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^  beachmark (.*)$");

    static Stream<String> commands() {
        String help = Invocation.of(Checks.CHECKOUT, "--help").out();
        return Stream.concat(Stream.of(""), LISTED.matcher(help).results().map(name -> name.group(1)));
    }

    private static Set<String> flags(String help) {
        return FLAG.matcher(help).results().map(flag -> flag.group(1)).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theShortHelpStartsWithAnExampleAndFitsAPage(String command) {
        String help = run(command + " --help").out();
        List<String> lines = help.lines().toList();
        assertEquals("Example:", lines.get(0));
        assertTrue(lines.get(1).startsWith("  beachmark " + command), help);
        assertTrue(lines.size() <= 60, lines.size() + " lines:\n" + help);
        assertTrue(flags(run(command + " --help-all").out()).containsAll(flags(help)));
        for (String group : help.split("\\R\\R")) {
            assertTrue(
                    flags(group).isEmpty()
                            || group.lines().findFirst().orElseThrow().endsWith(":"),
                    group);
            assertTrue(flags(group).size() <= 10, group);
        }
    }

    /** The window's example needs a display, and the plug-ins' own tests run theirs. */
    @ParameterizedTest
    @MethodSource("commands")
    void theExampleRunsAmongTheExampleFiles(String command) throws IOException {
        try (Stream<Path> files = Files.list(Checks.CHECKOUT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        String help = run(command + " --help").out().replaceAll("\\\\\\R\\s*", "");
        List<String> examples =
                EXAMPLE.matcher(help).results().map(line -> line.group(1)).toList();
        assertFalse(examples.isEmpty(), help);
        for (String example : command.equals("plugin") ? List.<String>of() : examples) {
            Invocation done = run(example.replaceFirst("^gui ", "run "));
            assertEquals(0, done.status(), example + ": " + done.err());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "life,METHOD,crack-growth-life",
        "life,GEOMETRY,",
        "life,GROWTH_LAW,",
        "damage,JOINT_TYPE,",
        "check,TRAFFIC,"
    })
    void theFullHelpHasAFlagForEachParameter(String command, Slot slot, String id) {
        Set<String> listed = flags(run(command + " --help-all").out());
        List<String> missing = Registry.catalog().entries(slot).stream()
                .filter(entry -> id == null || entry.id().equals(id))
                .flatMap(entry -> entry.parameters().stream())
                .map(parameter -> "--" + parameter.name())
                .filter(flag -> !listed.contains(flag))
                .toList();
        // The shorthands --a0-from and --a0-from-line stand for these.
        assertEquals(
                id == null
                        ? List.of()
                        : List.of("--a0-source", "--test-range", "--test-cycles", "--sn-strength", "--sn-slope"),
                missing);
    }

    @Test
    void theLanguageMayStandAnywhereAndMustBeKnown() {
        String plain = run("curves").out();
        assertEquals(plain, run("curves --language en").out());
        assertEquals(plain, run("--language=en curves").out());
        for (String bad : List.of("--language fr", "--language", "--language en --language en")) {
            Invocation refused = run("curves " + bad);
            assertEquals(2, refused.status());
            assertContains(refused.err(), "--language: ");
        }
    }

    @Test
    void noHelpShowsTheMarksOfAFormat() {
        List<String> commands = new ArrayList<>(List.of(""));
        for (int i = 0; i < commands.size(); i++) {
            String command = commands.get(i);
            Invocation help = run(command + " --help-all");
            assertEquals(0, help.status(), command);
            assertFalse(Pattern.compile("%[%ns]|\\{\\d}").matcher(help.out()).find(), help.out());
            int list = help.out().indexOf("Commands:");
            if (list >= 0) {
                LISTED.matcher(help.out().substring(list))
                        .results()
                        .forEach(name -> commands.add((command + " " + name.group(1)).strip()));
            }
        }
        assertTrue(commands.containsAll(List.of("count", "plastic", "plugin install")), commands.toString());
    }

    @Test
    void aPerCentSignIsShownOnce() {
        assertContains(run("reliability --help").out().replaceAll("\\s+", " "), "An SD in % is", "gumbel(150,20%)");
    }
}
