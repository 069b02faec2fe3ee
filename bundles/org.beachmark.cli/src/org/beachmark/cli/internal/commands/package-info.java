/** The commands that run a study, open the window and manage plug-ins. */
@NonNullByDefault
package org.beachmark.cli.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
