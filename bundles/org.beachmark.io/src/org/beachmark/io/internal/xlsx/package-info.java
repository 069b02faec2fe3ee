/** Workbooks in the xlsx format. */
@NonNullByDefault
package org.beachmark.io.internal.xlsx;

import org.eclipse.jdt.annotation.NonNullByDefault;
