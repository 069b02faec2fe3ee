package org.beachmark.ui.help.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.beachmark.ui.help.internal.Line.Ground;
import org.beachmark.ui.help.internal.Line.Indents;
import org.beachmark.ui.help.internal.pages.Block;
import org.beachmark.ui.help.internal.pages.RichText;
import org.beachmark.ui.help.internal.pages.RichText.Mark;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;

/**
 * Turns blocks into lines for a page of some width.
 *
 * @param words those of a search, which are marked
 * @param pictures gives the picture at an address, fitted to the width
 */
record Typesetter(Look look, int width, List<String> words, Function<String, Optional<Image>> pictures) {
    private static final int GAP = 12;
    private static final int LIST_INDENT = 26;
    private static final Indents BOXED = new Indents(8, 32, List.of());
    /** The character whose place a picture takes. */
    private static final RichText OBJECT = RichText.plain("\uFFFC");

    /** At least one line. */
    List<Line> lines(Block block) {
        if (block instanceof Block.Heading heading) {
            int gap = heading.level() == 1 ? GAP / 2 : 2 * GAP;
            RichText text = heading.text().found(words);
            return List.of(new Line(text, heading.level(), gap, Indents.NONE, Ground.PLAIN, Optional.empty()));
        } else if (block instanceof Block.Paragraph paragraph) {
            return List.of(paragraph(paragraph));
        } else if (block instanceof Block.Table table) {
            return table(table);
        } else if (block instanceof Block.Picture picture) {
            return picture(picture);
        }
        List<Line> lines = new ArrayList<>();
        for (RichText text : block.texts().isEmpty() ? List.of(RichText.EMPTY) : block.texts()) {
            lines.add(new Line(text.found(words), lines.isEmpty() ? GAP : 0, BOXED, Ground.SHADED));
        }
        return lines;
    }

    private Line paragraph(Block.Paragraph paragraph) {
        int indent = paragraph.depth() * LIST_INDENT;
        RichText text = paragraph.text().found(words);
        if (paragraph.bullet().isEmpty()) {
            return new Line(text, GAP, new Indents(indent, indent, List.of()), Ground.PLAIN);
        }
        Indents hanging = new Indents(indent - LIST_INDENT, indent, List.of(LIST_INDENT));
        return new Line(RichText.plain(paragraph.bullet() + "\t").plus(text), GAP / 2, hanging, Ground.PLAIN);
    }

    private List<Line> table(Block.Table table) {
        List<List<RichText>> rows = table.rows().stream()
                .map(row -> row.stream().map(cell -> cell.found(words)).toList())
                .toList();
        TextLayout layout = new TextLayout(Display.getCurrent());
        try {
            return new TableSetter(look, layout).lines(rows, width, GAP);
        } finally {
            layout.dispose();
        }
    }

    private List<Line> picture(Block.Picture picture) {
        Optional<Image> image = pictures.apply(picture.address());
        RichText text =
                image.isPresent() ? OBJECT : RichText.plain(Messages.PICTURE_CANNOT_BE_SHOWN.text(picture.address()));
        return List.of(
                new Line(text, 0, GAP, Indents.NONE, Ground.PLAIN, image),
                new Line(picture.caption().found(words).marked(Mark.ITALIC), GAP / 3, Indents.NONE, Ground.PLAIN));
    }
}
