/** National Instruments' TDMS. */
@NonNullByDefault
package org.beachmark.io.internal.tdms;

import org.eclipse.jdt.annotation.NonNullByDefault;
