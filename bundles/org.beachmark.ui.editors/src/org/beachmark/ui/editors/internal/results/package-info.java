/** The panes that show outcomes and problems. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
