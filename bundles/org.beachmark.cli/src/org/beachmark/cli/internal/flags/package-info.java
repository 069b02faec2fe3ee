/** What every command shares: its flags, its terminal and its outputs. */
@NonNullByDefault
package org.beachmark.cli.internal.flags;

import org.eclipse.jdt.annotation.NonNullByDefault;
