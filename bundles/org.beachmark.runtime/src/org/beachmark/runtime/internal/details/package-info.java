/** The catalogue of details as a user searches it. */
@NonNullByDefault
package org.beachmark.runtime.internal.details;

import org.eclipse.jdt.annotation.NonNullByDefault;
