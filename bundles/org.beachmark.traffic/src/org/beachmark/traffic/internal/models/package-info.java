/** The load models of the codes, as contributions. */
@NonNullByDefault
package org.beachmark.traffic.internal.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
