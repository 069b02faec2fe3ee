/** What the product's own bundles share, and a plug-in cannot rely on. */
@NonNullByDefault
package org.beachmark.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
