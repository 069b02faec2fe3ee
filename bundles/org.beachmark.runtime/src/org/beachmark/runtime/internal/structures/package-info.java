/** An analysis for each row of a table of details, ranked. */
@NonNullByDefault
package org.beachmark.runtime.internal.structures;

import org.eclipse.jdt.annotation.NonNullByDefault;
