package org.beachmark.runtime.internal.structures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The measures by which details are put in order, the least first. Ties go by utilisation, then as they were given. */
enum Ranking {
    YEARS(Messages.BY_YEARS, Finding::years),
    /** Lives in cycles, each over the cycles that its detail has to bear, which may differ from row to row. */
    PERIODS(Messages.BY_PERIODS, Ranking::periods),
    CYCLES(Messages.BY_CYCLES, Finding::cycles),
    RESERVE(Messages.BY_RESERVE, finding -> finding.value(Finding.RESERVE)),
    UTILISATION(
            Messages.BY_UTILISATION,
            finding -> finding.value(Finding.UTILISATION).map(ratio -> -ratio)),
    NONE(Messages.AS_GIVEN, finding -> Optional.of(0.0));

    private final Messages words;
    private final Function<Finding, Optional<Double>> measure;

    Ranking(Messages words, Function<Finding, Optional<Double>> measure) {
        this.words = words;
        this.measure = measure;
    }

    /** The first measure that all those details have. */
    static Ranking of(List<Finding> findings) {
        return Arrays.stream(values())
                .filter(ranking -> findings.stream().allMatch(ranking::measures))
                .findFirst()
                .orElse(NONE);
    }

    private static Optional<Double> periods(Finding finding) {
        return finding.value(Finding.UTILISATION)
                .flatMap(checked -> finding.value("totalCycles"))
                .flatMap(borne -> finding.cycles().map(life -> borne > 0 ? life / borne : Double.POSITIVE_INFINITY));
    }

    boolean measures(Finding finding) {
        return measure.apply(finding).isPresent();
    }

    List<Finding> sorted(List<Finding> findings) {
        return findings.stream()
                .sorted(Comparator.comparingDouble(
                                (Finding finding) -> measure.apply(finding).orElseThrow())
                        .thenComparingDouble(
                                finding -> -finding.value(Finding.UTILISATION).orElse(0.0)))
                .toList();
    }

    /** The title of a list in this order. */
    String title() {
        return words.text();
    }
}
