/** The runner of jobs, which every front end comes through. */
@NonNullByDefault
package org.beachmark.runtime.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
