/** A form as a page of labelled fields in folding sections. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
