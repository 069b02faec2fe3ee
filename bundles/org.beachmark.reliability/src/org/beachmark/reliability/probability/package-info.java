/** The probability that a function of random variables falls below zero. */
@NonNullByDefault
package org.beachmark.reliability.probability;

import org.eclipse.jdt.annotation.NonNullByDefault;
