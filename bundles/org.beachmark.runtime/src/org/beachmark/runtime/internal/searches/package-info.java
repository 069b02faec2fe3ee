/** The value of an input at which an output meets a requirement. */
@NonNullByDefault
package org.beachmark.runtime.internal.searches;

import org.eclipse.jdt.annotation.NonNullByDefault;
