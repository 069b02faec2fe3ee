/** What a plug-in implements to show charts in the window in its own way. */
@NonNullByDefault
package org.beachmark.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
