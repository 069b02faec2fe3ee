package org.beachmark.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Step;

/** One HTML file that loads nothing and runs nothing. */
final class HtmlPages implements Pages {
    private static final int CHART_WIDTH = 520;
    private static final int CHART_HEIGHT = 390;
    private static final int FOLDED_ROWS = 41;
    private static final int MAX_ROWS = 10_000;
    private static final int MAX_CELLS = 400_000;

    private final StringBuilder html = new StringBuilder();
    private int charts;
    private int sections;

    HtmlPages(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", title);
        html.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n");
    }

    @Override
    public Capacity capacity() {
        return new Capacity(MAX_ROWS, MAX_CELLS);
    }

    @Override
    public void text(Style style, String text) {
        element(
                switch (style) {
                    case TITLE -> "h1";
                    case SECTION -> "h2 id=\"result-" + sections++ + "\"";
                    case HEADING -> "h3";
                    default -> "p class=\"" + style.name().toLowerCase(Locale.ROOT) + "\"";
                },
                text);
    }

    @Override
    public void table(Grid grid, List<List<String>> rows) {
        boolean folded = grid == Grid.NUMBERS && rows.size() > FOLDED_ROWS;
        String summary = Messages.ROWS.text(rows.size() - 1);
        html.append(folded ? "<details><summary>" + summary + "</summary>" : "")
                .append("<div class=\"scroll\"><table class=\"" + grid.name().toLowerCase(Locale.ROOT) + "\">\n");
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i);
            String plain = grid == Grid.NUMBERS && i == 0 ? "th" : "td";
            String tag = grid == Grid.INPUTS && cells.size() == 1 ? "th colspan=\"4\"" : plain;
            html.append("<tr>");
            for (int j = 0; j < cells.size(); j++) {
                String content = grid == Grid.SUMMARY && j == 0
                        ? "<a href=\"#result-" + i + "\">" + escape(cells.get(j)) + "</a>"
                        : escape(cells.get(j));
                html.append("<" + tag + ">" + content + "</" + tag.substring(0, 2) + ">");
            }
            html.append("</tr>\n");
        }
        html.append("</table></div>").append(folded ? "</details>\n" : "\n");
    }

    @Override
    public void steps(List<Step> steps) {
        html.append("<ol>\n");
        for (Step step : steps) {
            html.append("<li>");
            element("strong", step.title());
            element("div class=\"formula\"", step.formula());
            element("div class=\"formula\"", step.numbers());
            element("div class=\"quiet\"", step.source().isEmpty() ? "" : Messages.SOURCE.text(step.source()));
            html.append("</li>\n");
        }
        html.append("</ol>\n");
    }

    @Override
    public void figures(List<Figure> figures) {
        html.append("<div class=\"charts\">\n");
        for (Figure figure : figures) {
            html.append("<figure>\n");
            element("h4", figure.title());
            html.append(Pictures.svg(figure, View.WHOLE, CHART_WIDTH, CHART_HEIGHT, "chart" + charts++ + "-"));
            element("figcaption", Pictures.caption(figure, CHART_WIDTH));
            html.append("</figure>\n");
        }
        html.append("</div>\n");
    }

    @Override
    public byte[] bytes() {
        return (html + "</body>\n</html>\n").getBytes(StandardCharsets.UTF_8);
    }

    /** An element around some text, given its start tag's content; nothing if the text is empty. */
    private void element(String start, String text) {
        if (!text.isEmpty()) {
            html.append("<" + start + ">" + escape(text) + "</" + start.split(" ")[0] + ">\n");
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String styleSheet() {
        try (InputStream in = HtmlPages.class.getResourceAsStream("report.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
