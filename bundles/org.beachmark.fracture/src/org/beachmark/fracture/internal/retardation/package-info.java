/** How an overload slows the cycles after it. */
@NonNullByDefault
package org.beachmark.fracture.internal.retardation;

import org.eclipse.jdt.annotation.NonNullByDefault;
