package org.beachmark.io.internal.text;

import java.util.regex.Pattern;
import org.beachmark.io.internal.bytes.ByteNumbers;

/** What the text of one cell means. */
public final class Cells {

    /** D is Fortran's exponent. With neither a sign nor a decimal mark, 1D2 is more likely a name. */
    private static final Pattern NUMBER =
            Pattern.compile("[+−-]?(?!\\d++[dD]\\d)(\\d++[.,]?+\\d*+|[.,]\\d++)([eEdD][+-]?\\d+)?");

    private static final Pattern NUMBERED = Pattern.compile("\"?# ?\\d+\"?[,;\t|].*");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]).*");

    private static final Pattern SLIP =
            Pattern.compile("(?i)(?:[<>~≈≥≤?*'=–]\\s*+|[-+]{2})[.,]?\\d.*|[-+]?[ol][.,]\\d+|[-+]?inf(inity)?|\\?+");
    private static final Pattern WIDE_NUMERAL = Pattern.compile("[-−+.,:/>\\d\\seE０-９＋－．，：／＞ｅＥ\u3000]+");
    private static final char WIDE_FIRST = '！';
    private static final char WIDE_LAST = '～';

    private Cells() {}

    /** Without the spaces around it, the no-break space included. */
    static String trim(String cell) {
        String text = cell.replace('\u00a0', ' ').strip();
        return text.isEmpty() || !hasWide(text) || !WIDE_NUMERAL.matcher(text).matches() ? text : narrow(text);
    }

    private static boolean hasWide(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= WIDE_FIRST) {
                return true;
            }
        }
        return false;
    }

    /** With full-width letters, digits and signs as their plain forms. */
    static String narrow(String text) {
        char[] chars = text.replace('\u3000', ' ').toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] -= chars[i] >= WIDE_FIRST && chars[i] <= WIDE_LAST ? WIDE_FIRST - '!' : 0;
        }
        return new String(chars);
    }

    /** A spreadsheet's error, or a number with a stray sign in front or a letter for its first digit. */
    static boolean isSlip(String cell) {
        return SLIP.matcher(cell).matches() || SPREADSHEET_ERROR.matcher(cell).matches();
    }

    /** A number, a date, or a number with a slip in it: anything but a heading. */
    static boolean startsAsNumber(String cell) {
        int at = !cell.isEmpty() && "+−-".indexOf(cell.charAt(0)) >= 0 ? 1 : 0;
        at += at < cell.length() && ".,".indexOf(cell.charAt(at)) >= 0 ? 1 : 0;
        return at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
    }

    /** A number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return !Double.isNaN(shortNumber(cell, '.')) || NUMBER.matcher(cell).matches();
    }

    /** Whether a line, or its first cell, opens a comment. A spreadsheet's #N/A does not. */
    static boolean isComment(String start) {
        return start.startsWith("#") && !SPREADSHEET_ERROR.matcher(start).matches() || start.startsWith("//");
    }

    /** The finite number in a cell with that decimal mark; NaN if it holds anything else. */
    public static double number(String cell, char decimalMark) {
        double plain = shortNumber(cell, decimalMark);
        return Double.isNaN(plain) ? anyNumber(cell, decimalMark) : plain;
    }

    /** Most cells are a few digits and a mark, which need no general parser; NaN for any other. */
    private static double shortNumber(String cell, char decimalMark) {
        int negative = cell.startsWith("-") ? 1 : 0;
        if (cell.length() - negative > ByteNumbers.EXACT_DIGITS) {
            return Double.NaN;
        }
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = negative; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
                count++;
            } else if (c == decimalMark && point < 0) {
                point = count;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : ByteNumbers.quotient(digits, point < 0 ? 0 : count - point, negative);
    }

    private static double anyNumber(String cell, char decimalMark) {
        String text = cell.replace('−', '-');
        // Double.parseDouble alone would also take "1f", "0x1p3" and "Infinity".
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != decimalMark && "+-eE".indexOf(c) < 0) {
                boolean fortran = (c == 'D' || c == 'd') && NUMBER.matcher(text).matches();
                return fortran ? number(text.replace(c, 'e'), decimalMark) : Double.NaN;
            }
        }
        try {
            double value = Double.parseDouble(text.replace(decimalMark, '.'));
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Whether a line opens with a label such as #1, unless it is a row of numbers that was made a comment. */
    static boolean isNumbered(String line) {
        return NUMBERED.matcher(line).matches();
    }
}
