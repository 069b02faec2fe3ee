/** The commands that calculate something from their flags. */
@NonNullByDefault
package org.beachmark.cli.internal.calculations;

import org.eclipse.jdt.annotation.NonNullByDefault;
