/** Work in other processes. It knows no cluster: work, items and results travel as bytes. */
@NonNullByDefault
package org.beachmark.runtime.internal.remote;

import org.eclipse.jdt.annotation.NonNullByDefault;
