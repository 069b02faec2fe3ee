/** What the runtime and the forms know of the curve that a detail chooses. */
@NonNullByDefault
package org.beachmark.core.internal.details;

import org.eclipse.jdt.annotation.NonNullByDefault;
