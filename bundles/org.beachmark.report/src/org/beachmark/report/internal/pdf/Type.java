package org.beachmark.report.internal.pdf;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;

/** A font in a colour, and how a text in it breaks into lines. */
record Type(Font font, Color colour) {
    static final Color INK = new Color(0x222222);
    static final Color GREY = new Color(0x5C5C5C);
    static final Type BODY = new Type(new Font(Font.SANS_SERIF, Font.PLAIN, 9), INK);
    static final Type SMALL = BODY.sized(7.5).quiet();

    private static final double LEADING = 1.35;
    private static final int FIRST_EAST_ASIAN = 0x2E80;

    /** Japanese rules: no line starts with one of the first, and none ends with one of the second. */
    private static final String CLOSING = "、。，．・：；？！）」』】〕ーっゃゅょァィゥェォッャュョ々,.:;?!)]%";

    private static final String OPENING = "（「『【〔([";

    Type sized(double points) {
        return new Type(font.deriveFont((float) points), colour);
    }

    Type bold() {
        return new Type(font.deriveFont(Font.BOLD), colour);
    }

    Type quiet() {
        return new Type(font, GREY);
    }

    double size() {
        return font.getSize2D();
    }

    double leading() {
        return LEADING * size();
    }

    double width(String text) {
        return PdfFonts.width(text, font);
    }

    /** The lines of a text. A word that is wider than a line breaks between its letters. */
    List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : words(text)) {
            boolean fits = width(word.stripTrailing()) <= width;
            for (String piece : fits
                    ? List.of(word)
                    : word.codePoints().mapToObj(Character::toString).toList()) {
                if (!line.isEmpty() && width((line + piece).stripTrailing()) > width) {
                    lines.add(line.stripTrailing());
                    line = "";
                }
                line += piece;
            }
        }
        if (!line.isEmpty()) {
            lines.add(line.stripTrailing());
        }
        return lines;
    }

    /** No more lines than that; the last says so if some are left out. */
    List<String> wrap(String text, double width, int most) {
        List<String> lines = wrap(text, width);
        if (lines.size() <= most) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, most));
        kept.set(most - 1, kept.get(most - 1) + "…");
        return kept;
    }

    /** The pieces between which a line may break, each with the spaces after it. */
    static List<String> words(String text) {
        int[] letters = text.codePoints()
                .map(letter -> Character.isISOControl(letter) ? ' ' : letter)
                .toArray();
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= letters.length; end++) {
            if (end == letters.length || mayBreak(letters[end - 1], letters[end])) {
                words.add(new String(letters, start, end - start));
                start = end;
            }
        }
        return words;
    }

    /** After a space, and beside a letter of a script that is written without spaces. */
    static boolean mayBreak(int before, int after) {
        boolean gap = before == ' ' || before >= FIRST_EAST_ASIAN || after >= FIRST_EAST_ASIAN;
        return gap && after != ' ' && CLOSING.indexOf(after) < 0 && OPENING.indexOf(before) < 0;
    }
}
