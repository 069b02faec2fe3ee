/** The universal file format. */
@NonNullByDefault
package org.beachmark.io.internal.uff;

import org.eclipse.jdt.annotation.NonNullByDefault;
