/** Turns a study into the runtime's jobs, and the extension registry into its catalog. */
@NonNullByDefault
package org.beachmark.engine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
