package org.beachmark.io.internal.text;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import org.beachmark.io.internal.tables.Stamps;

/** Stamps such as 2026-03-01 14:30:00.25 from bytes, as seconds after an origin. For one thread. */
final class ByteStamps {
    private static final int FAULT = -1;
    private static final byte[] FORM = "0000-00-00 00:00:00".getBytes(StandardCharsets.US_ASCII);
    private static final int DATE = 10;
    private final long origin;
    private int date = -1;
    private long midnight;

    /** The origin is in seconds since 1970. */
    ByteStamps(long origin) {
        this.origin = origin;
    }

    /** Reads the stamp at an index into an array; returns the index after it, or −1. A line break must follow. */
    int parse(byte[] bytes, int start, double[] into, int row) {
        if (origin == 0 || !hasForm(bytes, start) || !findMidnight(bytes, start)) {
            return FAULT;
        }
        int hour = pair(bytes, start + 11);
        int minute = pair(bytes, start + 14);
        int second = pair(bytes, start + 17);
        int at = start + FORM.length;
        int nano = 0;
        if (bytes[at] == '.' && ByteNumbers.isDigit(bytes[at + 1])) {
            at++;
            for (int worth = 100_000_000; ByteNumbers.isDigit(bytes[at]); worth /= 10) {
                nano += worth * (bytes[at++] - '0');
            }
        }
        into[row] = midnight + 3600 * hour + 60 * minute + second + nano * 1e-9;
        if (hour > 23 || minute > 59 || second > 59) {
            return FAULT;
        }
        return bytes[at] == 'Z' ? at + 1 : at;
    }

    private static boolean hasForm(byte[] bytes, int start) {
        for (int i = 0; i < FORM.length; i++) {
            byte c = bytes[start + i];
            if (!(FORM[i] == '0'
                    ? ByteNumbers.isDigit(c)
                    : c == FORM[i] || i == DATE && c == 'T' || FORM[i] == '-' && c == '/' && bytes[start + 4] == c)) {
                return false;
            }
        }
        return bytes[start + 4] == bytes[start + 7];
    }

    private boolean findMidnight(byte[] bytes, int start) {
        int year = 100 * pair(bytes, start) + pair(bytes, start + 2);
        int month = pair(bytes, start + 5);
        int day = pair(bytes, start + 8);
        int key = 10_000 * year + 100 * month + day;
        if (key != date) {
            if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
                return false;
            }
            date = key;
            midnight = LocalDate.of(year, month, day).toEpochDay() * Stamps.DAY - origin;
        }
        return true;
    }

    private static int pair(byte[] bytes, int at) {
        return 10 * (bytes[at] - '0') + bytes[at + 1] - '0';
    }
}
