/** What an inspection plan needs of an analysis of crack growth. */
@NonNullByDefault
package org.beachmark.core.internal.inspection;

import org.eclipse.jdt.annotation.NonNullByDefault;
