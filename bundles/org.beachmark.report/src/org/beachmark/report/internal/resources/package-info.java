/** Reads the files that stand beside the report's classes. */
@NonNullByDefault
package org.beachmark.report.internal.resources;

import org.eclipse.jdt.annotation.NonNullByDefault;
