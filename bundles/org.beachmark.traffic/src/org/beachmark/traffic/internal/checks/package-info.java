/** The fatigue checks of the codes. */
@NonNullByDefault
package org.beachmark.traffic.internal.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
