/** How a distribution is spelt, which the solver and the forms must agree on. Nothing here reads a number. */
@NonNullByDefault
package org.beachmark.core.internal.distributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
