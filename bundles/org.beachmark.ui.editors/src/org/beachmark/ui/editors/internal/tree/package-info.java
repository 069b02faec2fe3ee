/** The tree of a study's items. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
