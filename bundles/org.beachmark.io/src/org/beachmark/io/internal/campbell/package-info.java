/** The binary tables of Campbell Scientific's loggers. */
@NonNullByDefault
package org.beachmark.io.internal.campbell;

import org.eclipse.jdt.annotation.NonNullByDefault;
