/** The cycles that vehicles make at a detail. */
@NonNullByDefault
package org.beachmark.traffic.internal.counts;

import org.eclipse.jdt.annotation.NonNullByDefault;
