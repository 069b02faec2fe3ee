/** Probabilities and plans as words, tables and charts. */
@NonNullByDefault
package org.beachmark.reliability.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
