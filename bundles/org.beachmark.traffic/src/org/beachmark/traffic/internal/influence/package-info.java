/** Influence lines from the table of a finite element run. */
@NonNullByDefault
package org.beachmark.traffic.internal.influence;

import org.eclipse.jdt.annotation.NonNullByDefault;
