/** The window of the manual, drawn with SWT's own widgets so that it needs no browser. */
@NonNullByDefault
package org.beachmark.ui.help.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
