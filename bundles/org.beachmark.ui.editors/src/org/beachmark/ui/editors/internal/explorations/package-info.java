/** The fields of the questions about an analysis: sweeps, searches, random inputs and structures. */
@NonNullByDefault
package org.beachmark.ui.editors.internal.explorations;

import org.eclipse.jdt.annotation.NonNullByDefault;
