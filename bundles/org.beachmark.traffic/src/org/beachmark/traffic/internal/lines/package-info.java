/** Influence lines, and the exact history of axles that cross them. Lengths are in m and loads in kN. */
@NonNullByDefault
package org.beachmark.traffic.internal.lines;

import org.eclipse.jdt.annotation.NonNullByDefault;
