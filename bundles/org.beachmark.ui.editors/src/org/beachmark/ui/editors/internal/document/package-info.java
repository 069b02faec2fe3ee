/** An open study: its file, its edits, its runs and its recovery. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
