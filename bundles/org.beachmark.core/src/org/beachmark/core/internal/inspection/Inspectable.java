package org.beachmark.core.internal.inspection;

import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;

/** An analysis of a crack that an inspection could find. */
public interface Inspectable extends Analysis {
    /** The crack, whose sizes are known up to a horizon in years. */
    ServiceCrack crack(AnalysisContext context, double horizon);

    /** Whether the input at a path belongs to the flaw or the material, so that a repair gives it a new value. */
    boolean isRenewed(String path);
}
