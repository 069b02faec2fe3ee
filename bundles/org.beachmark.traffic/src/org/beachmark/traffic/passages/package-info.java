/** Influence lines, and the cycles of vehicles that cross them. */
@NonNullByDefault
package org.beachmark.traffic.passages;

import org.eclipse.jdt.annotation.NonNullByDefault;
