/** An analysis over every combination of some values. */
@NonNullByDefault
package org.beachmark.runtime.internal.sweeps;

import org.eclipse.jdt.annotation.NonNullByDefault;
