/** What a column's heading says: its quantity, qualifiers, multiplier and unit, in English, German and Japanese. */
@NonNullByDefault
package org.beachmark.io.internal.headings;

import org.eclipse.jdt.annotation.NonNullByDefault;
