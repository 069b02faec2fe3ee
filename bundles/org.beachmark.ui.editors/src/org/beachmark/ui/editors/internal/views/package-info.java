/** The views of the workbench, which follow the study in front and its selected item. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
