/** Delimited text: its layout, its header and its numbers. */
@NonNullByDefault
package org.beachmark.io.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
