/** The flow of force through a bolted splice, and its drawing. */
@NonNullByDefault
package org.beachmark.joints.internal.splices;

import org.eclipse.jdt.annotation.NonNullByDefault;
