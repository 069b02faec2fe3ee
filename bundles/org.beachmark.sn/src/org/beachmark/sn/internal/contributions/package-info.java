/** The analyses, rules and test sources of S-N lines, with their parameters. */
@NonNullByDefault
package org.beachmark.sn.internal.contributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
