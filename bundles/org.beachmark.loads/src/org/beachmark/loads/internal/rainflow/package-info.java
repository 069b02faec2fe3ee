/** The one rainflow counter. */
@NonNullByDefault
package org.beachmark.loads.internal.rainflow;

import org.eclipse.jdt.annotation.NonNullByDefault;
