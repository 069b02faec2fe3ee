/** What a table's columns mean: their names, units and times, and the rows that a filter keeps. */
@NonNullByDefault
package org.beachmark.io.internal.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
