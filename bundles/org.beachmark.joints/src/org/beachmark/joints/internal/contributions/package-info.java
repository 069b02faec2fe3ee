/** The joint types and their analyses, with their parameters. */
@NonNullByDefault
package org.beachmark.joints.internal.contributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
