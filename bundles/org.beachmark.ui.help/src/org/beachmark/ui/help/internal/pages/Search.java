package org.beachmark.ui.help.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.ui.help.internal.pages.RichText.Mark;

/** Finds the sections that hold all of some words. A word may be part of a longer one, as Japanese needs. */
public record Search(List<String> words) {
    /** A word in the heading counts as much as this many in the text. */
    private static final int HEADING_WEIGHT = 20;

    /** A section that was found. */
    public record Hit(Page page, Block.Heading heading, long score) {
        public Place place() {
            return new Place(page.name(), heading.anchor());
        }
    }

    public static Search of(String typed) {
        return new Search(Stream.of(typed.split("(?U)\\s+"))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    /** The best come first. */
    public List<Hit> in(Manual manual) {
        List<Hit> hits = new ArrayList<>();
        for (Chapter chapter : Chapter.of(manual)) {
            for (Page page : chapter.pages()) {
                page.headings().forEach(heading -> hit(page, heading).ifPresent(hits::add));
            }
        }
        hits.sort(Comparator.comparingLong(Hit::score).reversed());
        return hits;
    }

    private Optional<Hit> hit(Page page, Block.Heading heading) {
        List<RichText> body = page.blocks().stream()
                .skip(page.blocks().indexOf(heading) + 1L)
                .takeWhile(block -> !(block instanceof Block.Heading))
                .flatMap(block -> block.texts().stream())
                .toList();
        List<Long> scores = words.stream()
                .map(word -> HEADING_WEIGHT * count(word, heading.texts()) + count(word, body))
                .toList();
        return scores.isEmpty() || scores.contains(0L)
                ? Optional.empty()
                : Optional.of(new Hit(
                        page,
                        heading,
                        scores.stream().mapToLong(Long::longValue).sum()));
    }

    private static long count(String word, List<RichText> texts) {
        return texts.stream()
                .flatMap(text -> text.found(List.of(word)).runs().stream())
                .filter(run -> run.mark() == Mark.FOUND)
                .count();
    }
}
