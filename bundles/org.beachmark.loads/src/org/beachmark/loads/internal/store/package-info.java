/** Keeps the counts of a campaign between its runs, and knows when a file has changed. */
@NonNullByDefault
package org.beachmark.loads.internal.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
