/** The assessment of a flaw as an analysis: its parameters, verdict, working and chart. */
@NonNullByDefault
package org.beachmark.fracture.internal.flaws;

import org.eclipse.jdt.annotation.NonNullByDefault;
