/** The loading by traffic, and its inputs. */
@NonNullByDefault
package org.beachmark.traffic.internal.contributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
