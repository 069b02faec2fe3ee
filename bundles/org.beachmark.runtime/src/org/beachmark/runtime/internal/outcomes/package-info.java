/** What came of a job: a result with its inputs, or a problem. */
@NonNullByDefault
package org.beachmark.runtime.internal.outcomes;

import org.eclipse.jdt.annotation.NonNullByDefault;
