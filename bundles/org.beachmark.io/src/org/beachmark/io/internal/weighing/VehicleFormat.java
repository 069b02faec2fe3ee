package org.beachmark.io.internal.weighing;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where the fields of a vehicle stand in its line. They touch, so they are cut by width. After the manual of BTLS. */
enum VehicleFormat {
    /** Loads in kg, spacings in mm, speed in km/h, and the time within the minute in ms. */
    MON("- 9 d 2 m 2 y 4 H 2 M 2 F 5 n 2 - 2 g 6 v 3 - 5 l 1 r 1 - 4", "p 5 s 5", 1, 0),
    /** Loads in 100 kg, spacings in dm, speed in dm/s, and hundredths of a second. */
    CASTOR("- 4 d 2 m 2 y 2 H 2 M 2 S 2 F 2 v 3 g 4 - 3 n 1 r 1 l 1 - 3", "p 3 s 2", 100, 1),
    /** As CASTOR, for longer vehicles. */
    BEDIT("- 4 d 2 m 2 y 2 H 2 M 2 S 2 F 2 v 3 g 4 - 3 n 2 r 1 l 1 - 3", "p 3 s 3", 100, 0),
    /** As BeDIT, with the whole year and each axle's track width. */
    DITIS("- 4 d 2 m 2 y 4 H 2 M 2 S 2 F 2 v 3 g 4 - 3 n 2 r 1 l 1 - 3", "p 3 - 3 s 3", 100, 1);

    /** What a field holds that is not a whole number. */
    static final long NONE = -1;

    /** By a field's letter; those of an axle count from that axle's start. */
    private final int[] starts = new int[128];

    private final int[] widths = new int[128];
    private final int head;
    private final int axle;
    /** Its loads are in so many kg, and its spacings in so many mm. */
    private final int step;

    private final int forward;

    VehicleFormat(String fields, String axleFields, int step, int forward) {
        head = layOut(fields);
        axle = layOut(axleFields);
        this.step = step;
        this.forward = forward;
    }

    private int layOut(String fields) {
        String[] words = fields.split(" ");
        int at = 0;
        for (int i = 0; i < words.length; i += 2) {
            starts[words[i].charAt(0)] = at;
            widths[words[i].charAt(0)] = Integer.parseInt(words[i + 1]);
            at += Integer.parseInt(words[i + 1]);
        }
        return at;
    }

    /** The format that most of some lines fit, if there is one. */
    static Optional<VehicleFormat> of(List<String> lines) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        return Arrays.stream(values())
                .filter(format -> 2 * filled.stream().filter(format::fits).count() > filled.size())
                .findFirst();
    }

    /** A line has a date, and axles that sum to about its gross weight. */
    private boolean fits(String line) {
        if (time(line) == Long.MIN_VALUE || axles(line) < 1 || gross(line) <= 0) {
            return false;
        }
        long[] loads = IntStream.range(0, (int) axles(line))
                .mapToLong(i -> load(line, i))
                .toArray();
        return Arrays.stream(loads).allMatch(load -> load > 0)
                && Math.abs(Arrays.stream(loads).sum() - gross(line)) <= gross(line) / 5;
    }

    /** In ms since 1970; the least long if it is no time. */
    long time(String line) {
        long year = field(line, 'y', 0);
        long month = field(line, 'm', 0);
        long day = field(line, 'd', 0);
        long hour = field(line, 'H', 0);
        long minute = field(line, 'M', 0);
        long second = this == MON ? 0 : field(line, 'S', 0);
        long fraction = field(line, 'F', 0);
        if ((year | hour | minute | second | fraction) < 0 || month < 1 || month > 12 || hour > 24 || minute > 59) {
            return Long.MIN_VALUE;
        }
        // Two digits are a year from 1970 to 2069.
        int century = year < 70 ? 2000 : 1900;
        YearMonth first = YearMonth.of((int) (widths['y'] == 2 ? century + year : year), (int) month);
        if (!first.isValidDay((int) day)) {
            return Long.MIN_VALUE;
        }
        long seconds = ((first.atDay((int) day).toEpochDay() * 24 + hour) * 60 + minute) * 60 + second;
        return 1000 * seconds + (this == MON ? fraction : 10 * fraction);
    }

    long axles(String line) {
        return field(line, 'n', 0);
    }

    long lane(String line) {
        return field(line, 'l', 0);
    }

    /** 0 for the first direction, and 1 for the second. */
    long direction(String line) {
        return field(line, 'r', 0) - forward;
    }

    long speed(String line) {
        return field(line, 'v', 0);
    }

    String speedUnit() {
        return this == MON ? "km/h" : "dm/s";
    }

    /** In kg. */
    long gross(String line) {
        return step * field(line, 'g', 0);
    }

    /** In kg, of an axle counted from 0. */
    long load(String line, int index) {
        return step * field(line, 'p', head + index * axle);
    }

    /** In mm, from that axle to the next. */
    long spacing(String line, int index) {
        return step * field(line, 's', head + index * axle);
    }

    private long field(String line, char letter, int offset) {
        int at = offset + starts[letter];
        int end = at + widths[letter];
        if (end > line.length()) {
            return NONE;
        }
        while (at < end - 1 && line.charAt(at) == ' ') {
            at++;
        }
        long number = 0;
        for (; at < end; at++) {
            int digit = line.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return NONE;
            }
            number = 10 * number + digit;
        }
        return number;
    }
}
