package org.beachmark.traffic.internal.vehicles;

import java.util.regex.Pattern;

/** What a column of a table of vehicles can be, with the headings that say so. */
enum Role {
    NAME("name|vehicle|lorry|truck|train|(vehicle-)?(type|class)|fahrzeug|zug|typ|車種|名称"),
    MIX("mix|period|era|epoche|期間"),
    TIME("time|time-?stamp|date-?(and-)?time|t|arrival(-time)?|time-of-\\p{L}+|zeit|uhrzeit|zeitstempel|時刻|日時|時間"),
    DATE("date|day|datum|日付|年月日"),
    LANE("(lane|track|spur|fahrspur|fahrstreifen|gleis)(-(no|nr|id|number))?|車線"),
    DIRECTION("dir|direction|heading|(fahrt)?richtung|方向"),
    SPEED("(vehicle-)?(speed|velocity)|vel|v|geschwindigkeit|速度|車速"),
    GROSS("gross(-vehicle)?(-(weight|mass))?|gvw|gvm|total(-(weight|load|mass))?|gesamt(gewicht|masse)|総重量"),
    AXLES("(n-?|no-|num-?|number-)?(of-)?axles|axle-count|n-?ax|achsen|achszahl|軸数"),
    /** An axle's number may follow, or stand within. */
    LOAD("(axle-?|ax-?)?(loads?|weights?|wt|mass|w|p|q|f|aw|axw|achslast(en)?|last(en)?|軸重)-?\\d*"
            + "|(axle|achse|ax)-?\\d+(-(load|weight|wt|mass|last))?"),
    SPACING("(axle-?|ax-?)?(spacings?|spaces?|spc|sp|s|as|axs|d|dist|distances?"
            + "|achsabstand|achsabstände|abstand|軸距|軸間距離)-?\\d*(-\\d+)?"
            + "|(axle|ax)-?\\d+(-\\d+)?-(spacing|distance)");

    private final Pattern headings;

    Role(String headings) {
        this.headings = Pattern.compile(headings);
    }

    /** Whether a heading, in lower case with dashes and without its unit, names this role. */
    boolean isNamed(String key) {
        return headings.matcher(key).matches();
    }
}
