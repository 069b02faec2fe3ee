package org.beachmark.reliability.internal.plans;

import java.util.List;

/**
 * The plan that was asked for or found best, beside the others that were tried.
 *
 * @param tried in the order of their settings
 */
public record Choice(Schedule schedule, Candidate chosen, List<Candidate> tried, Outlook uninspected) {
    /** A plan, with its interval or its limit. */
    public record Candidate(double setting, Outlook outlook) {}

    public Outlook outlook() {
        return chosen.outlook();
    }
}
