package org.beachmark.charts.internal;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.results.Series;

/**
 * The colours of a figure.
 *
 * @param shades for cells, from the one nearest to the paper
 */
public record Palette(Color paper, Color ink, List<Color> colours, List<Color> shades, Color steel, Color weld) {
    /** For white paper. The colours are from Okabe and Ito's palette, and stay apart under colour blindness. */
    public static final Palette LIGHT = new Palette(
            Color.WHITE,
            new Color(0x222222),
            list(0x0072B2, 0xD55E00, 0x009E73, 0x444444, 0xCC79A7, 0xE69F00, 0x56B4E9),
            list(0xC6DBEF, 0x9ECAE1, 0x6BAED6, 0x3182BD, 0x08519C, 0x08306B, 0x041836, 0x000000),
            new Color(0xDDE3E8),
            new Color(0x56616B));

    /** For a window with that background. On a dark one it has the same hues, lightened. */
    public static Palette on(Color background) {
        double brightness = 0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue();
        if (brightness >= 128) {
            return LIGHT;
        }
        return new Palette(
                background,
                new Color(0xEEEEEE),
                list(0x4FA8F0, 0xFF8A45, 0x2FCB9C, 0xC8C8C8, 0xE79CC6, 0xF5C242, 0xB0E2FF),
                list(0x33669A, 0x3F87C9, 0x62A9E0, 0x8CC4EB, 0xB1D7F2, 0xCFE5F6, 0xE8F2FB, 0xFFFFFF),
                new Color(0x59646F),
                new Color(0x14181C));
    }

    private static List<Color> list(int... rgb) {
        return IntStream.of(rgb).mapToObj(Color::new).toList();
    }

    /** The colour of a series. */
    public Color of(Series series) {
        return series.style() == Series.Style.CELLS
                ? shades.get(Math.min(series.colour(), shades.size() - 1))
                : colours.get(Math.floorMod(series.colour(), colours.size()));
    }

    /** The lines at labelled ticks. */
    public Color grid() {
        return faded(ink, 0.172);
    }

    boolean isDark() {
        return !equals(LIGHT);
    }

    Color fineGrid() {
        return faded(ink, 0.068);
    }

    Color outline() {
        return faded(ink, 0.575);
    }

    Color crack() {
        return colours.get(1);
    }

    /** A share of a colour, and for the rest the paper. */
    Color faded(Color colour, double share) {
        return new Color(
                mix(colour.getRed(), paper.getRed(), share),
                mix(colour.getGreen(), paper.getGreen(), share),
                mix(colour.getBlue(), paper.getBlue(), share));
    }

    private static int mix(int one, int other, double share) {
        return (int) Math.round(share * one + (1 - share) * other);
    }
}
