package org.beachmark.ui.editors.internal.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.OpenStudy;

/** What the user has chosen among the charts of a view. It outlasts the results, which each edit replaces. */
public final class ChartChoices {
    /** A chart, by the id of its item and its own name, in an open study. */
    record Overlay(OpenStudy study, String itemId, String chart) {
        /** Its last result. */
        Optional<Outcome.Done> outcome() {
            return study.runs()
                    .outcome(itemId)
                    .filter(found -> OpenStudy.all().contains(study))
                    .filter(found -> study.runs().items().stream()
                            .anyMatch(item -> item.getId().equals(itemId)))
                    .filter(Outcome.Done.class::isInstance)
                    .map(Outcome.Done.class::cast);
        }
    }

    private final Map<List<Object>, Overlay> overlays = new HashMap<>();
    private String tab = "";

    String tab() {
        return tab;
    }

    void turnTo(String key) {
        tab = key;
    }

    /** What lies over the chart of that key. */
    Optional<Overlay> overlay(List<Object> key) {
        return Optional.ofNullable(overlays.get(key));
    }

    void overlay(List<Object> key, Optional<Overlay> chosen) {
        overlays.values().removeIf(old -> !OpenStudy.all().contains(old.study()));
        chosen.ifPresentOrElse(overlay -> overlays.put(key, overlay), () -> overlays.remove(key));
    }
}
