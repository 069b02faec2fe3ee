/** Distributions to sample from in place of the standard normal one, and even points in them. */
@NonNullByDefault
package org.beachmark.reliability.internal.proposals;

import org.eclipse.jdt.annotation.NonNullByDefault;
