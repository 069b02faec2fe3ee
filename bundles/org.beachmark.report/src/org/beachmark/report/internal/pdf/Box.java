package org.beachmark.report.internal.pdf;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.beachmark.report.internal.formulas.Term;

/**
 * Part of a formula, measured.
 *
 * @param above how far it reaches over the baseline
 */
record Box(double width, double above, double below, Ink ink) {
    private static final Type UPRIGHT = new Type(new Font(Font.SERIF, Font.PLAIN, 10), Type.INK);
    private static final Type SLANTED = new Type(new Font(Font.SERIF, Font.ITALIC, 10), Type.INK);
    private static final double SCRIPT = 0.72;
    private static final BasicStroke PEN = new BasicStroke(0.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

    /** Draws a box from the left end of its baseline. */
    interface Ink {
        void draw(Graphics2D graphics, double x, double baseline);
    }

    /** Terms on one line, in type of that size. */
    static Box of(List<Term> terms, double size) {
        return row(terms.stream().map(term -> of(term, size)).toList());
    }

    /** Terms on as many lines as they need. */
    static List<Box> lines(List<Term> terms, double size, double width) {
        List<Box> lines = new ArrayList<>();
        List<Box> line = new ArrayList<>();
        double filled = 0;
        for (List<Box> word : words(terms, size, width)) {
            for (Box box : row(word).width() <= width ? List.of(row(word)) : word) {
                if (filled > 0 && filled + box.width() > width) {
                    lines.add(row(line));
                    line.clear();
                    filled = 0;
                }
                line.add(box);
                filled += box.width();
            }
        }
        if (filled > 0) {
            lines.add(row(line));
        }
        return lines;
    }

    /** The runs of boxes between which a line best breaks: outside brackets, and not at an equals sign. */
    private static List<List<Box>> words(List<Term> terms, double size, double width) {
        List<List<Box>> words = new ArrayList<>(List.of(new ArrayList<>()));
        int last = 'x';
        int depth = 0;
        for (Term term : terms) {
            for (Term piece : pieces(term, size, width)) {
                String letters = piece instanceof Term.Text text ? text.text() : "x";
                if (depth == 0 && Type.mayBreak(last, letters.codePointAt(0)) && !letters.equals("=")) {
                    words.add(new ArrayList<>());
                }
                words.get(words.size() - 1).add(of(piece, size));
                depth += letters.chars().map(Box::depthAfter).sum();
                if (last != '=' || !letters.isBlank()) {
                    last = letters.codePointBefore(letters.length());
                }
            }
        }
        return words;
    }

    private static int depthAfter(int letter) {
        return switch (letter) {
            case '(', '[' -> 1;
            case ')', ']' -> -1;
            default -> 0;
        };
    }

    private static List<Term> pieces(Term term, double size, double width) {
        if (!(term instanceof Term.Text text)) {
            return List.of(term);
        }
        Type type = UPRIGHT.sized(size);
        return Type.words(text.text()).stream()
                .flatMap(word -> (type.width(word) <= width ? List.of(word) : type.wrap(word, width)).stream())
                .filter(word -> !word.isEmpty())
                .<Term>map(word -> new Term.Text(word, text.variable()))
                .toList();
    }

    private static Box of(Term term, double size) {
        if (term instanceof Term.Subscript subscript) {
            return letters(subscript.text(), UPRIGHT.sized(SCRIPT * size)).raised(-0.2 * size);
        }
        if (term instanceof Term.Superscript superscript) {
            return of(superscript.terms(), SCRIPT * size).raised(0.42 * size);
        }
        if (term instanceof Term.Root root) {
            return root(of(root.terms(), size), size);
        }
        if (term instanceof Term.Fraction fraction) {
            return fraction(of(fraction.above(), size), of(fraction.below(), size), size);
        }
        Term.Text text = (Term.Text) term;
        return letters(text.text(), (text.variable() ? SLANTED : UPRIGHT).sized(size));
    }

    private static Box letters(String text, Type type) {
        return new Box(type.width(text), 0.78 * type.size(), 0.22 * type.size(), (graphics, x, baseline) -> {
            if (!text.isBlank()) {
                graphics.setFont(type.font());
                graphics.setColor(type.colour());
                graphics.drawString(text, (float) x, (float) baseline);
            }
        });
    }

    private static Box row(List<Box> parts) {
        List<Box> boxes = List.copyOf(parts);
        return new Box(
                boxes.stream().mapToDouble(Box::width).sum(),
                boxes.stream().mapToDouble(Box::above).max().orElse(0),
                boxes.stream().mapToDouble(Box::below).max().orElse(0),
                (graphics, x, baseline) -> {
                    double at = x;
                    for (Box box : boxes) {
                        box.ink().draw(graphics, at, baseline);
                        at += box.width();
                    }
                });
    }

    private Box raised(double height) {
        return new Box(
                width,
                above + height,
                below - height,
                (graphics, x, baseline) -> ink.draw(graphics, x, baseline - height));
    }

    private static Box root(Box inside, double size) {
        double sign = 0.7 * size;
        double top = inside.above() + 0.14 * size;
        double end = sign + inside.width() + 0.08 * size;
        return new Box(end + 0.1 * size, top + 0.05 * size, inside.below(), (graphics, x, baseline) -> {
            Path2D radical = new Path2D.Double();
            radical.moveTo(x + 0.08 * size, baseline - 0.26 * size);
            radical.lineTo(x + 0.2 * size, baseline - 0.34 * size);
            radical.lineTo(x + 0.38 * size, baseline + inside.below());
            radical.lineTo(x + 0.64 * size, baseline - top);
            radical.lineTo(x + end, baseline - top);
            inside.ink().draw(graphics, x + sign, baseline);
            graphics.setStroke(PEN);
            graphics.draw(radical);
        });
    }

    private static Box fraction(Box top, Box bottom, double size) {
        double axis = 0.31 * size;
        double gap = 0.18 * size;
        double width = Math.max(top.width(), bottom.width()) + 2 * gap;
        double up = axis + gap + top.below();
        double down = gap + bottom.above() - axis;
        return new Box(width, up + top.above(), down + bottom.below(), (graphics, x, baseline) -> {
            top.ink().draw(graphics, x + (width - top.width()) / 2, baseline - up);
            bottom.ink().draw(graphics, x + (width - bottom.width()) / 2, baseline + down);
            graphics.setStroke(PEN);
            graphics.draw(new Line2D.Double(x, baseline - axis, x + width, baseline - axis));
        });
    }
}
