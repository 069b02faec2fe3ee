/** Whole histories of inspection and repair, what they cost, and the search for the best plan of a family. */
@NonNullByDefault
package org.beachmark.reliability.internal.plans;

import org.eclipse.jdt.annotation.NonNullByDefault;
