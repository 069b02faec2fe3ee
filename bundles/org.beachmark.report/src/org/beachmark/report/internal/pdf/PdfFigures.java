package org.beachmark.report.internal.pdf;

import static org.beachmark.report.internal.pdf.Sheets.GAP;
import static org.beachmark.report.internal.pdf.Sheets.LEFT;
import static org.beachmark.report.internal.pdf.Sheets.WIDTH;

import java.awt.Graphics2D;
import java.util.List;
import org.beachmark.charts.internal.ChartPainter;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.report.internal.pages.Pages.Plate;

/** Sets figures two to a row. Of an odd number, the first and main one has a row to itself. */
record PdfFigures(Sheets sheets) {
    /** Points to a unit of the painter, whose letters are 12 units high. */
    private static final double SCALE = 0.58;

    /** A row gets as low as this, rather than leave the foot of a page empty. */
    private static final double LOWEST = 140;

    private static final double SPACE = 10;
    private static final int MOST_LINES = 20;
    private static final Type LABEL = Type.BODY.sized(8.3).bold();

    void draw(List<Plate> plates) {
        int alone = plates.size() % 2;
        if (alone == 1) {
            row(plates.subList(0, 1), 0.75 * WIDTH);
        }
        for (int first = alone; first < plates.size(); first += 2) {
            row(plates.subList(first, first + 2), (WIDTH - GAP) / 2);
        }
    }

    private void row(List<Plate> plates, double width) {
        double foot = plates.stream()
                .mapToDouble(plate -> label(plate, width).size() * LABEL.leading()
                        + caption(plate, width).size() * Type.SMALL.leading())
                .max()
                .orElse(0);
        sheets.room(LOWEST + foot, SPACE);
        double height = Math.max(LOWEST, Math.min(sheets.spacing().figure(), sheets.left() - foot));
        Sheets.Place top = sheets.here();
        double x = LEFT + (WIDTH + GAP - plates.size() * (width + GAP)) / 2;
        for (Plate plate : plates) {
            Graphics2D graphics = sheets.graphics(top.page());
            graphics.translate(x, top.y());
            graphics.scale(SCALE, SCALE);
            ChartPainter.standard().paint(plate.figure(), View.WHOLE, graphics, units(width), units(height));
            Sheets.Place next = sheets.write(label(plate, width), LABEL, x, top.below(height));
            sheets.write(caption(plate, width), Type.SMALL, x, next);
            x += width + GAP;
        }
        sheets.advance(height + foot);
    }

    private static int units(double points) {
        return (int) (points / SCALE);
    }

    private static List<String> label(Plate plate, double width) {
        return LABEL.wrap(plate.label(), width, MOST_LINES);
    }

    private static List<String> caption(Plate plate, double width) {
        return Type.SMALL.wrap(Pictures.caption(plate.figure(), units(width)), width, MOST_LINES);
    }
}
