/** An analysis as a function of its random inputs. */
@NonNullByDefault
package org.beachmark.runtime.internal.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
