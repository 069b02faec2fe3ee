/** The roles that several kinds of table share: the stress range of a row, and its cycles. */
@NonNullByDefault
package org.beachmark.io.internal.roles;

import org.eclipse.jdt.annotation.NonNullByDefault;
