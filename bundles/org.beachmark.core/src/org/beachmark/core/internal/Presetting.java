package org.beachmark.core.internal;

import java.util.List;
import java.util.Map;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.Role;

/** An analysis that, for some of its inputs, decides more of the case than a proposal can. */
public interface Presetting extends Analysis {
    /**
     * The roles in which the study's own choice is set aside, with a warning, given the texts of the analysis's
     * parameters. Such a role takes a proposal, or else stays empty.
     */
    List<Role<?>> setsAside(Map<String, String> texts);

    /** Texts for inputs that the study leaves empty, by their paths, in place of their defaults. */
    Map<String, String> presets(Map<String, String> texts);
}
