/** The loadings and the count, with their parameters. */
@NonNullByDefault
package org.beachmark.loads.internal.contributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
