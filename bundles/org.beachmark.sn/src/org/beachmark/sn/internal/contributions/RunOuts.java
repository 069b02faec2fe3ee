package org.beachmark.sn.internal.contributions;

import java.util.Locale;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;

/** Reads from a test's cells whether it ran out, in the words that people use. */
final class RunOuts {
    private static final Pattern RUN_OUT =
            Pattern.compile("(is-)?(run-?outs?|censor(ed|ing)?|suspended)(-flag|-y-n|-yes-no|-1-0|"
                    + "-0-1)?|ro|durchl(ä|ae)ufer|未破断|打切り|打ち切り");
    private static final Pattern FAILED = Pattern.compile("(failed|failure|broken|fractured?)(-y-n|-yes-no)?|bruch|破断");
    private static final Pattern STATUS = Pattern.compile("(test-)?(status|event|result|outcome)|ergebnis|結果");
    private static final Pattern REMARK = Pattern.compile("remarks?|comments?|notes?|bemerkung(en)?|備考");
    private static final String UNBROKEN = "run[- _]?outs?|ran out|r\\.?/?o\\.?|(right[-"
            + " ])?censored|suspen(ded|sion)|surviv(ed|or|al)|un(broken|failed)|no"
            + " (failure|fracture|crack)|(not|did not) (fail(ed)?|broken|break)|dnf|durchl(ä|ae)ufer|kein"
            + " bruch|未破断|非破断|破断せず|打ち?切り";
    private static final Pattern SAYS_RUN_OUT = Pattern.compile(UNBROKEN + "|right|>|→|->");
    private static final Pattern MENTIONS_RUN_OUT = Pattern.compile("(?<!\\p{L})(" + UNBROKEN + ")(?!\\p{L})");
    private static final Pattern SAYS_FAILED = Pattern.compile("fail(ed|ure)?|broken?|fractured?|cracked|bruch|破断");
    private static final Pattern YES = Pattern.compile("1([.,]0*)?|y|yes|true|x|\\*|j|ja|wahr|はい|○|✓");
    private static final Pattern NO = Pattern.compile("0([.,]0*)?|n|no|false|nein|falsch|いいえ");
    /** The cells that were taken for failures without saying so: how many, and the first. */
    private int doubtful;

    private String firstDoubtful = "";

    /** Whether a cell marks its test as a run-out. The key is that of its column. */
    boolean marks(String key, String text, String place) {
        String word = text.toLowerCase(Locale.ROOT);
        boolean status = STATUS.matcher(key).matches();
        boolean runOut = RUN_OUT.matcher(key).matches();
        boolean flag = runOut || FAILED.matcher(key).matches();
        if (!flag && !status && !REMARK.matcher(key).matches()) {
            return word.matches("run[- _]?out");
        }
        if (SAYS_RUN_OUT.matcher(word).matches() || SAYS_FAILED.matcher(word).matches()) {
            return SAYS_RUN_OUT.matcher(word).matches();
        }
        if (flag || key.matches("status|event") && word.matches("[01]")) {
            return flagged(key, runOut, flag, text, place);
        }
        if ((status && !word.isEmpty() || MENTIONS_RUN_OUT.matcher(word).find()) && doubtful++ == 0) {
            firstDoubtful = "\"" + text + "\" (" + place + ")";
        }
        return false;
    }

    private static boolean flagged(String key, boolean runOut, boolean flag, String text, String place) {
        String word = text.toLowerCase(Locale.ROOT);
        boolean yes = YES.matcher(word).matches();
        if (!flag || !yes && !NO.matcher(word).matches() && !(runOut && word.matches("-?"))) {
            throw new InputException(Messages.IN_COLUMN_DOES_NOT_SAY_WHETHER.text(place, text, key));
        }
        return runOut == yes;
    }

    void report(Context context) {
        if (doubtful > 0) {
            context.warn(Messages.CELL_S_SUCH_AS_ARE_NOT_TAKEN.text(doubtful, firstDoubtful));
        }
    }
}
