/** The user's own vehicles, typed or weighed, and the count of those that meet on the bridge. */
@NonNullByDefault
package org.beachmark.traffic.internal.vehicles;

import org.eclipse.jdt.annotation.NonNullByDefault;
