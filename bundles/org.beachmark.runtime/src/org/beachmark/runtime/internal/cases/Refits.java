package org.beachmark.runtime.internal.cases;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beachmark.core.internal.fits.Fit;

/** Finds out whether the cases of a sweep or a search fit different numbers to the same tests. */
final class Refits implements Fits {
    /** Fits that differ by less than this share are the same. */
    private static final double SAME = 1e-6;

    /** The first number that was fitted to each description of the tests. */
    private final Map<Map<String, String>, Double> first = new HashMap<>();

    private final Set<String> warnings = new LinkedHashSet<>();

    @Override
    public void found(Fit fit, Case inputs, double value) {
        Map<String, String> tests = new HashMap<>();
        inputs.targets().forEach((path, input) -> {
            // A proposed curve follows the joint, whose dimensions the fit takes up as well.
            if (Fits.isOfTests(fit, input) && (input.configuration().proposal().isEmpty() || inputs.isChanged(path))) {
                tests.put(path, input.parameter().textIn(input.configuration().texts()));
            }
        });
        if (Math.abs(value / first.computeIfAbsent(tests, key -> value) - 1) > SAME) {
            warnings.add(Messages.IS_FITTED_ANEW.text(fit.name()));
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
