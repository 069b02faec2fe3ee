/** A chart view on Nebula XYGraph. Nebula and Draw2d carry no null annotations, so their subclasses have none. */
@NonNullByDefault
package org.beachmark.ui.charts.nebula.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
