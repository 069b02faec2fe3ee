/** The one way from the files of a record to its cycles. */
@NonNullByDefault
package org.beachmark.loads.internal.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
