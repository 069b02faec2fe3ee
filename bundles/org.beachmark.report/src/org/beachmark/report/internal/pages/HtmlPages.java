package org.beachmark.report.internal.pages;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Step;
import org.beachmark.report.internal.formulas.Typesetter;
import org.beachmark.report.internal.resources.Resources;

/** One HTML file that loads nothing and runs nothing. */
public final class HtmlPages implements Pages {
    private static final int CHART_WIDTH = 480;
    private static final int CHART_HEIGHT = 360;

    private final StringBuilder html = new StringBuilder();
    private int charts;
    private int sections;

    private HtmlPages(Imprint imprint) {
        html.append("<!DOCTYPE html>\n<html lang=\"" + escape(imprint.language())
                        + "\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", imprint.title());
        html.append("<style>\n")
                .append(Resources.text(HtmlPages.class, "report.css"))
                .append("@page { @bottom-left { content: " + cssString(imprint.footer()) + "; } }\n")
                .append("</style>\n</head>\n<body>\n");
    }

    /** The file of some content. */
    public static byte[] bytes(Imprint imprint, Consumer<Pages> content) {
        HtmlPages pages = new HtmlPages(imprint);
        content.accept(pages);
        return (pages.html + "</body>\n</html>\n").getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void titleBlock(List<Field> facts, List<Field> people, String signature) {
        html.append("<dl class=\"facts\">\n");
        facts.forEach(this::field);
        html.append("</dl>\n<dl class=\"people\">\n");
        for (Field person : people) {
            field(person);
            field(new Field(signature, ""));
        }
        html.append("</dl>\n");
    }

    private void field(Field field) {
        html.append("<div><dt>" + escape(field.label()) + "</dt><dd>" + escape(field.text()) + "</dd></div>\n");
    }

    @Override
    public void contents(List<String> titles) {
        html.append("<nav>\n");
        for (int i = 0; i < titles.size(); i++) {
            element("a href=\"#section-" + i + "\"", titles.get(i));
        }
        html.append("</nav>\n");
    }

    @Override
    public void section(String title) {
        element("h2 id=\"section-" + sections++ + "\"", title);
    }

    @Override
    public void text(Style style, String text) {
        element(
                switch (style) {
                    case TITLE -> "h1";
                    case HEADING -> "h3";
                    default -> "p class=\"" + classOf(style) + "\"";
                },
                text);
    }

    @Override
    public void table(Grid grid) {
        html.append("<div class=\"scroll\"><table" + (grid.caption().isEmpty() ? "" : " class=\"numbered\"") + ">\n");
        element("caption", grid.caption());
        for (Grid.Row row : grid.rows()) {
            boolean header = row.look() == Grid.Look.HEADER;
            html.append(header ? "<thead>" : "")
                    .append(row.look() == Grid.Look.PLAIN ? "<tr>" : "<tr class=\"" + classOf(row.look()) + "\">");
            if (row.spans()) {
                element(
                        "td colspan=\"" + grid.columns().size() + "\"",
                        row.cells().get(0));
            } else {
                for (int j = 0; j < row.cells().size(); j++) {
                    cell(
                            header ? "th" : "td",
                            grid.columns().get(j),
                            row.cells().get(j));
                }
            }
            html.append(header ? "</tr></thead>\n" : "</tr>\n");
        }
        html.append("</table></div>\n");
    }

    private void cell(String tag, Grid.Column column, String text) {
        // Numbers are by far the most, so they go without a class.
        String kind = column == Grid.Column.NUMBERS ? "" : " class=\"" + classOf(column) + "\"";
        String content = column == Grid.Column.SYMBOLS ? HtmlFormula.of(Typesetter.symbol(text)) : escape(text);
        html.append("<" + tag + kind + ">" + content + "</" + tag + ">");
    }

    @Override
    public void folded(String label, Supplier<Grid> grid) {
        html.append("<details>");
        element("summary", label);
        table(grid.get());
        html.append("</details>\n");
    }

    @Override
    public void steps(List<Step> steps) {
        html.append("<ol>\n");
        for (Step step : steps) {
            html.append("<li>");
            element("strong", step.title());
            for (String line : List.of(step.formula(), step.numbers())) {
                if (!line.isEmpty()) {
                    html.append("<div class=\"formula\">" + HtmlFormula.of(Typesetter.formula(line)) + "</div>\n");
                }
            }
            element("div class=\"quiet\"", step.source());
            html.append("</li>\n");
        }
        html.append("</ol>\n");
    }

    @Override
    public void figures(List<Plate> plates) {
        html.append("<div class=\"charts\">\n");
        for (Plate plate : plates) {
            Figure figure = plate.figure();
            html.append("<figure>\n")
                    .append(Pictures.svg(figure, View.WHOLE, CHART_WIDTH, CHART_HEIGHT, "chart" + charts++ + "-"))
                    .append("<figcaption>");
            element("strong", plate.label());
            element("div class=\"quiet\"", Pictures.caption(figure, CHART_WIDTH));
            html.append("</figcaption></figure>\n");
        }
        html.append("</div>\n");
    }

    /** An element around some text, given its start tag's content; nothing if the text is empty. */
    private void element(String start, String text) {
        if (!text.isEmpty()) {
            html.append("<" + start + ">" + escape(text) + "</" + start.split(" ")[0] + ">\n");
        }
    }

    private static String classOf(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** All but letters and digits go by their codes, so that no text can end the string or the style sheet. */
    private static String cssString(String text) {
        return text.codePoints()
                .mapToObj(letter -> Character.isLetterOrDigit(letter)
                        ? Character.toString(letter)
                        : "\\" + Integer.toHexString(letter) + " ")
                .collect(Collectors.joining("", "\"", "\""));
    }
}
