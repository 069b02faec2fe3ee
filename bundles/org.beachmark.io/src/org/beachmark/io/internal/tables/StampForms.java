package org.beachmark.io.internal.tables;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites the less common forms of dates and times as 2026-03-01 14:30:00. */
final class StampForms {
    /** The first three letters of each month, in English and in German. */
    private static final List<String> MONTHS = List.of(
            "jan|jän", "feb", "mar|mär|mrz", "apr", "may|mai", "jun", "jul", "aug", "sep", "oct|okt", "nov", "dec|dez");

    private static final String MONTH = "(?<month>\\p{L}{3,9})\\.?";
    private static final String WEEKDAY = "(?:(?i:mo|tu|we|th|fr|sa|su|di|mi|do|so)\\p{L}*\\.?,? +)?";
    private static final String TIME = "(?<time>[-,: T].*)?";

    /** Each has the groups day, month, year and time. */
    private static final List<Pattern> NAMED = Stream.of(
                    "(?<year>\\d{4})[-/ ]" + MONTH + "[-/ ](?<day>\\d\\d?)" + TIME,
                    WEEKDAY + "(?<day>\\d\\d?)\\.?[-/ ]?" + MONTH + "[-/ ]?(?<year>\\d{4}|\\d\\d(?!:\\d\\d:\\d\\d ))"
                            + TIME,
                    WEEKDAY + MONTH + "[- ] ?(?<day>\\d\\d?),?[- ](?<year>\\d{4})" + TIME,
                    WEEKDAY + MONTH + " +(?<day>\\d\\d?)(?<time> [\\d:.]+) (?<year>\\d{4})")
            .map(Pattern::compile)
            .toList();

    private static final Pattern JAPANESE = Pattern.compile("(\\d{4})年 ?(\\d\\d?)月 ?(\\d\\d?)日 ?");
    private static final Pattern JAPANESE_TIME = Pattern.compile("(\\d\\d?)時(\\d\\d)分(?:([\\d.]+)秒)?$");
    private static final Pattern COMPACT =
            Pattern.compile("^((?:19|20)\\d\\d)-?(\\d\\d)-?(\\d\\d)[T _-](\\d\\d)[-:.]?(\\d\\d)[-:.]?(\\d\\d)(?!\\d)");
    private static final Pattern MILLISECONDS = Pattern.compile("(\\d:\\d\\d:\\d\\d):(\\d{3})$");
    private static final Pattern DAYS = Pattern.compile("(\\d{1,4}) days?,? (\\d\\d?)(:.*)");
    private static final Pattern MINUTES = Pattern.compile("(\\d{1,5})(:\\d\\d[.,]\\d+)");
    private static final int LONGEST = 50;
    private static final int SHORTEST = 6;

    private StampForms() {}

    /** The text itself if it has none of those forms. */
    static String usual(String text) {
        if (text.length() > LONGEST || text.length() < SHORTEST) {
            return text;
        }
        Matcher days = DAYS.matcher(text);
        if (days.matches()) {
            return 24 * Integer.parseInt(days.group(1)) + Integer.parseInt(days.group(2)) + days.group(3);
        }
        Matcher minutes = MINUTES.matcher(text);
        if (minutes.matches()) {
            int whole = Integer.parseInt(minutes.group(1));
            return whole / 60 + (whole % 60 < 10 ? ":0" : ":") + whole % 60 + minutes.group(2);
        }
        String usual = JAPANESE.matcher(withNumberedMonth(text)).replaceFirst("$1-$2-$3 ");
        usual = JAPANESE_TIME.matcher(usual).replaceFirst("$1:$2:$3").replaceFirst(":$", "");
        usual = COMPACT.matcher(usual).replaceFirst("$1-$2-$3 $4:$5:$6");
        return MILLISECONDS.matcher(usual).replaceFirst("$1.$2").strip();
    }

    private static String withNumberedMonth(String text) {
        for (Pattern form : NAMED) {
            Matcher parts = form.matcher(text);
            for (int month = 0; month < MONTHS.size() && parts.matches(); month++) {
                if (parts.group("month").matches("(?iu)(" + MONTHS.get(month) + ").*")) {
                    String year = (parts.group("year").length() == 2 ? "20" : "") + parts.group("year");
                    String time = Objects.toString(parts.group("time"), "").replaceFirst("^[-,: T]+", " ");
                    return year + "-" + (month + 1) + "-" + parts.group("day") + time;
                }
            }
        }
        return text;
    }
}
