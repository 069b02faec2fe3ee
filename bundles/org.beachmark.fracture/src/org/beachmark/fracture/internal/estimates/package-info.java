/** The initial crack and the growth law of a welded joint, for an engineer who has neither. */
@NonNullByDefault
package org.beachmark.fracture.internal.estimates;

import org.eclipse.jdt.annotation.NonNullByDefault;
