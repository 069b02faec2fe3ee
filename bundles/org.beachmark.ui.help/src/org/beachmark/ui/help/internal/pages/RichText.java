package org.beachmark.ui.help.internal.pages;

import java.util.ArrayList;
import java.util.List;

/** Text with marked stretches, which may overlap. */
public record RichText(String text, List<Run> runs) {
    public static final RichText EMPTY = plain("");

    /** What sets a stretch apart. */
    public enum Mark {
        BOLD,
        ITALIC,
        CODE,
        LINK,
        FOUND
    }

    /** A stretch from start up to end. Only a link has an address, as the page wrote it. */
    public record Run(int start, int end, Mark mark, String address) {}

    public RichText {
        runs = List.copyOf(runs);
    }

    public static RichText plain(String text) {
        return new RichText(text, List.of());
    }

    public RichText marked(Mark mark) {
        return with(new Run(0, text.length(), mark, ""));
    }

    RichText linked(String address) {
        return with(new Run(0, text.length(), Mark.LINK, address));
    }

    public RichText plus(RichText next) {
        int shift = text.length();
        List<Run> all = new ArrayList<>(runs);
        next.runs.forEach(run -> all.add(new Run(run.start + shift, run.end + shift, run.mark, run.address)));
        return new RichText(text + next.text, all);
    }

    public RichText part(int start, int end) {
        List<Run> inside = runs.stream()
                .filter(run -> run.start < end && run.end > start)
                .map(run -> new Run(
                        Math.max(run.start, start) - start, Math.min(run.end, end) - start, run.mark, run.address))
                .toList();
        return new RichText(text.substring(start, end), inside);
    }

    /** Marks each place where one of the words stands, in either case. */
    public RichText found(List<String> words) {
        List<Run> all = new ArrayList<>(runs);
        for (String word : words) {
            for (int at = 0; at + word.length() <= text.length(); at++) {
                if (text.regionMatches(true, at, word, 0, word.length())) {
                    all.add(new Run(at, at + word.length(), Mark.FOUND, ""));
                }
            }
        }
        return new RichText(text, all);
    }

    private RichText with(Run run) {
        List<Run> all = new ArrayList<>(runs);
        all.add(run);
        return new RichText(text, all);
    }
}
