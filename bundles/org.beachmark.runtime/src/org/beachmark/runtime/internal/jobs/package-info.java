/** What is to be run, as plain values. */
@NonNullByDefault
package org.beachmark.runtime.internal.jobs;

import org.eclipse.jdt.annotation.NonNullByDefault;
