/** A study's outcome as text, JSON, CSV, xlsx or a report. */
@NonNullByDefault
package org.beachmark.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
