package org.beachmark.ui.help.internal.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beachmark.ui.help.internal.pages.RichText.Mark;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns Markdown into blocks. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    /** From here on Unicode has the scripts and signs of East Asia, which put no space between words. */
    private static final char FIRST_WIDE = '\u2E80';

    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();

    private Markdown() {}

    static List<Block> blocks(String source) {
        Markdown reader = new Markdown();
        children(PARSER.parse(source)).forEach(node -> reader.add(node, 0, ""));
        return List.copyOf(reader.blocks);
    }

    private void add(Node node, int depth, String bullet) {
        if (node instanceof Heading heading) {
            RichText text = joined(children(node));
            blocks.add(new Block.Heading(heading.getLevel(), text, anchor(text.text())));
        } else if (node instanceof Paragraph) {
            addParagraph(node, depth, bullet);
        } else if (node instanceof ListBlock) {
            addList(node, depth + 1);
        } else if (node instanceof FencedCodeBlock code) {
            addCode(code.getLiteral());
        } else if (node instanceof IndentedCodeBlock code) {
            addCode(code.getLiteral());
        } else if (node instanceof TableBlock) {
            blocks.add(new Block.Table(children(node).stream()
                    .flatMap(part -> children(part).stream())
                    .map(row -> children(row).stream().map(Markdown::inline).toList())
                    .toList()));
        } else if (node instanceof BlockQuote) {
            children(node).forEach(child -> add(child, depth + 1, ""));
        }
    }

    /** A picture gets a line of its own, under the words of its paragraph. */
    private void addParagraph(Node paragraph, int depth, String bullet) {
        List<Node> parts = children(paragraph);
        RichText words =
                joined(parts.stream().filter(part -> !(part instanceof Image)).toList());
        if (!words.text().isBlank()) {
            blocks.add(new Block.Paragraph(depth, bullet, words));
        }
        for (Node part : parts) {
            if (part instanceof Image image) {
                blocks.add(new Block.Picture(image.getDestination(), inline(image)));
            }
        }
    }

    private void addList(Node list, int depth) {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : children(list)) {
            String bullet = list instanceof OrderedList ? number++ + "." : "•";
            for (Node child : children(item)) {
                add(child, depth, child == item.getFirstChild() ? bullet : "");
            }
        }
    }

    private void addCode(String code) {
        blocks.add(new Block.Box(
                code.lines().map(line -> RichText.plain(line).marked(Mark.CODE)).toList()));
    }

    /** As GitHub makes them, so that one link serves there and here. */
    private String anchor(String heading) {
        String name = heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_ -]", "")
                .replace(' ', '-');
        int earlier = anchors.merge(name, 1, Integer::sum) - 1;
        return earlier == 0 ? name : name + "-" + earlier;
    }

    private static RichText inline(Node node) {
        if (node instanceof Text text) {
            return RichText.plain(text.getLiteral());
        } else if (node instanceof Code code) {
            return RichText.plain(code.getLiteral()).marked(Mark.CODE);
        } else if (node instanceof HtmlInline html) {
            return RichText.plain(html.getLiteral());
        }
        RichText inside = joined(children(node));
        if (node instanceof Link link) {
            return inside.linked(link.getDestination());
        } else if (node instanceof StrongEmphasis) {
            return inside.marked(Mark.BOLD);
        }
        return node instanceof Emphasis ? inside.marked(Mark.ITALIC) : inside;
    }

    private static RichText joined(List<Node> nodes) {
        RichText all = RichText.EMPTY;
        for (Node node : nodes) {
            if (!(node instanceof SoftLineBreak || node instanceof HardLineBreak)) {
                all = all.plus(inline(node));
            } else if (!all.text().isEmpty() && all.text().charAt(all.text().length() - 1) < FIRST_WIDE) {
                all = all.plus(RichText.plain(" "));
            }
        }
        return all;
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
