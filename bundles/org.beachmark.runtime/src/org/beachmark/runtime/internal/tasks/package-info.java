/** Where the independent parts of a run are worked: on this machine's threads, or in other processes. */
@NonNullByDefault
package org.beachmark.runtime.internal.tasks;

import org.eclipse.jdt.annotation.NonNullByDefault;
