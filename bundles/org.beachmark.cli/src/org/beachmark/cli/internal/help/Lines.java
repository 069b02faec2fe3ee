package org.beachmark.cli.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.beachmark.report.internal.TextReport;

/** Text for a terminal, on which a Japanese character is two columns wide and a line may break beside it. */
final class Lines {
    static final int WIDTH = 100;

    private static final String WIDE = "[\\u2E80-\\uFFEF]";
    /** After a space, or beside a wide character; but not before a closing mark or after an opening one. */
    private static final Pattern BREAK =
            Pattern.compile("(?<= )(?! )|(?:(?<=" + WIDE + ")|(?=" + WIDE + "))(?<![（「(])(?![ 、。）」ー・：,.:;)])");

    private Lines() {}

    /** The text in lines of at most that width, but for a word that is wider. */
    static List<String> wrapped(String text, int width) {
        return filled(List.of(BREAK.split(text)), width);
    }

    /** A command in lines that a shell joins again. It breaks before a flag. */
    static String command(String command) {
        return String.join(" \\\n      ", filled(List.of(command.split("(?<= )(?=--)")), WIDTH - 8));
    }

    private static List<String> filled(List<String> pieces, int width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String piece : pieces) {
            if (!line.isEmpty() && TextReport.width(line + piece.stripTrailing()) > width) {
                lines.add(line.stripTrailing());
                line = "";
            }
            line += piece;
        }
        lines.add(line.stripTrailing());
        return lines;
    }
}
