/** The built-in catalogues of details, and the rules that turn dimensions into a category. */
@NonNullByDefault
package org.beachmark.sn.internal.details;

import org.eclipse.jdt.annotation.NonNullByDefault;
