/** Apache Parquet. Apache's libraries decode the footer and the values, and Aircompressor unpacks the pages. */
@NonNullByDefault
package org.beachmark.io.internal.parquet;

import org.eclipse.jdt.annotation.NonNullByDefault;
