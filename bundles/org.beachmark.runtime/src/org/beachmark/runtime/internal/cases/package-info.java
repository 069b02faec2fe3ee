/** One analysis with every input fixed, and the running of it. */
@NonNullByDefault
package org.beachmark.runtime.internal.cases;

import org.eclipse.jdt.annotation.NonNullByDefault;
