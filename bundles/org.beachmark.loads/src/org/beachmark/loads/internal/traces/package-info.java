/** Draws the samples of a record, in bounded memory. */
@NonNullByDefault
package org.beachmark.loads.internal.traces;

import org.eclipse.jdt.annotation.NonNullByDefault;
