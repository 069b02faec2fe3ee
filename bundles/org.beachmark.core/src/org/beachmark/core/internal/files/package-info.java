/** Reads and writes of whole files, for every bundle. */
@NonNullByDefault
package org.beachmark.core.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
