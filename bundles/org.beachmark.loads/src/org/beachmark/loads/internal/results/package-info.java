/** The sums, tables and charts of a count. */
@NonNullByDefault
package org.beachmark.loads.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
