/** The manual's pages, links, contents and search, without any widget. */
@NonNullByDefault
package org.beachmark.ui.help.internal.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
