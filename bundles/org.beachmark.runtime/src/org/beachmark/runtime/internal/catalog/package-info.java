/** The contributions that are installed, and the slots that they fill. */
@NonNullByDefault
package org.beachmark.runtime.internal.catalog;

import org.eclipse.jdt.annotation.NonNullByDefault;
