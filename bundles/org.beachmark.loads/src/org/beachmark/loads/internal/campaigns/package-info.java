/** A monitoring campaign that grows: its damage by gauge and by period, its gaps, and the life that follows. */
@NonNullByDefault
package org.beachmark.loads.internal.campaigns;

import org.eclipse.jdt.annotation.NonNullByDefault;
