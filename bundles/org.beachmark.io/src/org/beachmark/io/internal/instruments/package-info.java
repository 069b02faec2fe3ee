/** The formats of loggers, test rigs and seismographs. */
@NonNullByDefault
package org.beachmark.io.internal.instruments;

import org.eclipse.jdt.annotation.NonNullByDefault;
