/** Work on files that may run on other threads or on other machines. */
@NonNullByDefault
package org.beachmark.core.internal.tasks;

import org.eclipse.jdt.annotation.NonNullByDefault;
