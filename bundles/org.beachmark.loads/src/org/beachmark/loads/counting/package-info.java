/** Rainflow counting of samples in memory. A record in a file is read by the loading "history". */
@NonNullByDefault
package org.beachmark.loads.counting;

import org.eclipse.jdt.annotation.NonNullByDefault;
