/** Numbers and time stamps straight from bytes: one by one, and faster in batches of rows. */
@NonNullByDefault
package org.beachmark.io.internal.bytes;

import org.eclipse.jdt.annotation.NonNullByDefault;
