/** Words for people, kept by key beside the code that uses them. */
@NonNullByDefault
package org.beachmark.core.internal.messages;

import org.eclipse.jdt.annotation.NonNullByDefault;
