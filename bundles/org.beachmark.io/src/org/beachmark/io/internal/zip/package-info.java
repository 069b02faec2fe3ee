/** The choice of a reader for a zip's member. */
@NonNullByDefault
package org.beachmark.io.internal.zip;

import org.eclipse.jdt.annotation.NonNullByDefault;
