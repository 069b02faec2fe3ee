/** The working and the pictures of traffic at a detail. */
@NonNullByDefault
package org.beachmark.traffic.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
