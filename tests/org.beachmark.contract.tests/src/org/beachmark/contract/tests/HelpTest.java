package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The help of every command. */
class HelpTest extends InFolder {
    private static final Pattern LISTED = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");

    @Test
    void noHelpShowsTheMarksOfAFormat() {
        List<String> commands = new ArrayList<>(List.of(""));
        for (int i = 0; i < commands.size(); i++) {
            String command = commands.get(i);
            Invocation help = run(command + " --help");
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
