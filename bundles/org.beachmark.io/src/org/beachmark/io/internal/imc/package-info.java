/** The files of imc's devices and of FAMOS. */
@NonNullByDefault
package org.beachmark.io.internal.imc;

import org.eclipse.jdt.annotation.NonNullByDefault;
