/** What a report is written onto, and its form in HTML. */
@NonNullByDefault
package org.beachmark.report.internal.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
