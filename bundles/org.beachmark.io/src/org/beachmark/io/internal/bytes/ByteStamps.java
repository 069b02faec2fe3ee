package org.beachmark.io.internal.bytes;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import org.beachmark.io.internal.tables.Stamps;

/** Stamps such as 2026-03-01 14:30:00.25+09:00 from bytes, as seconds after an origin. For one thread. */
public final class ByteStamps {
    private static final int FAULT = -1;
    private static final byte[] FORM = "0000-00-00 00:00:00".getBytes(StandardCharsets.US_ASCII);
    private static final int DATE = 10;
    private final long origin;
    private int date = -1;
    private long midnight;
    private long lastMinute;
    private int zoneLength;

    /** The origin is in seconds since 1970. */
    public ByteStamps(long origin) {
        this.origin = origin;
    }

    /** Reads the stamp at an index into an array; returns the index after it, or −1. A line break must follow. */
    public int parse(byte[] bytes, int start, double[] into, int row) {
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
        if (hour > 23 || minute > 59 || second > 59) {
            return FAULT;
        }
        zoneLength = zoneLength(bytes, at);
        lastMinute = midnight + 3600 * hour + 60 * minute - offset(bytes, at, zoneLength);
        into[row] = lastMinute + second + nano * 1e-9;
        return at + zoneLength;
    }

    /** When the minute of the last stamp began. */
    long minute() {
        return lastMinute;
    }

    /** The bytes of the last stamp's zone. */
    int zoneLength() {
        return zoneLength;
    }

    /** Of Z, +09, +0900 or +09:00; 0 if none of them stands there. */
    private static int zoneLength(byte[] bytes, int at) {
        if (bytes[at] != '+' && bytes[at] != '-' || !isPair(bytes, at + 1)) {
            return bytes[at] == 'Z' ? 1 : 0;
        }
        if (bytes[at + 3] == ':' && isPair(bytes, at + 4)) {
            return 6;
        }
        return isPair(bytes, at + 3) ? 5 : 3;
    }

    /** By how many seconds a zone is ahead. */
    private static int offset(byte[] bytes, int at, int length) {
        if (length < 3) {
            return 0;
        }
        int minutes = 60 * pair(bytes, at + 1) + (length > 3 ? pair(bytes, at + length - 2) : 0);
        return (bytes[at] == '-' ? -60 : 60) * minutes;
    }

    private static boolean isPair(byte[] bytes, int at) {
        return ByteNumbers.isDigit(bytes[at]) && ByteNumbers.isDigit(bytes[at + 1]);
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
