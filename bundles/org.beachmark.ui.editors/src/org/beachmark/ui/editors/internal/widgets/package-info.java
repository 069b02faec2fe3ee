/** Controls, dialogs and settings that several panes share. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
