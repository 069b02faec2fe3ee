/** Damage and fits as words, tables and charts. */
@NonNullByDefault
package org.beachmark.sn.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
