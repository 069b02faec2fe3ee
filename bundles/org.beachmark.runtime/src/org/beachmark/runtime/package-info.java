/** Runs any contribution, sweep, search or random input from plain Java. */
@NonNullByDefault
package org.beachmark.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
