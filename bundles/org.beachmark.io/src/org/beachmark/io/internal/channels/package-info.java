/** Tables made of channels that lie one beside the other in a binary file. */
@NonNullByDefault
package org.beachmark.io.internal.channels;

import org.eclipse.jdt.annotation.NonNullByDefault;
