/** The help of the commands. */
@NonNullByDefault
package org.beachmark.cli.internal.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
