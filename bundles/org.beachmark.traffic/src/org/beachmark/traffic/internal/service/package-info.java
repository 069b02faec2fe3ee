/** Traffic over the years: its past, its growth, and the loading that comes of them. */
@NonNullByDefault
package org.beachmark.traffic.internal.service;

import org.eclipse.jdt.annotation.NonNullByDefault;
