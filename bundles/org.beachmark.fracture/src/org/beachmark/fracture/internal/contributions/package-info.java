/** The analysis of a crack growth life, with its parameters. */
@NonNullByDefault
package org.beachmark.fracture.internal.contributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
