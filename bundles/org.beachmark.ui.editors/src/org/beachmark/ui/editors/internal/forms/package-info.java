/** The forms in which a study's items are edited. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
