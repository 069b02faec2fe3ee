/** The data files that a parameter names, opened as one table. */
@NonNullByDefault
package org.beachmark.runtime.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
