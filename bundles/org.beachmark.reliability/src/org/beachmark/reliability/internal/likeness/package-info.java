/** Details that share part of their uncertainty, so that what is found in one updates the others. */
@NonNullByDefault
package org.beachmark.reliability.internal.likeness;

import org.eclipse.jdt.annotation.NonNullByDefault;
