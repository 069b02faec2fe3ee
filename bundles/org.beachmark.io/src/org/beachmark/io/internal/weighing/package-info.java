/** The fixed-width files of weigh-in-motion stations. */
@NonNullByDefault
package org.beachmark.io.internal.weighing;

import org.eclipse.jdt.annotation.NonNullByDefault;
