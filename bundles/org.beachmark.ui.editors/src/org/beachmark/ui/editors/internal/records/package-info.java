/** The plot of a measured record. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
