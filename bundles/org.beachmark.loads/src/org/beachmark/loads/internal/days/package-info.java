/** Counts one dated file by itself, gauge by gauge and day by day, so that a campaign can keep its count. */
@NonNullByDefault
package org.beachmark.loads.internal.days;

import org.eclipse.jdt.annotation.NonNullByDefault;
