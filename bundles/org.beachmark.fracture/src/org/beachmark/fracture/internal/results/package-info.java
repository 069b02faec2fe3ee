/** A life as words, tables and charts. */
@NonNullByDefault
package org.beachmark.fracture.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
