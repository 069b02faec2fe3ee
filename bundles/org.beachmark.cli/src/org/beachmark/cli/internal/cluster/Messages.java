package org.beachmark.cli.internal.cluster;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    MASTER_MUST_BE,
    NO_MASTER_ANSWERS,
    NEEDS_SPARK,
    SPARK_HOME_HAS_NO_SPARK,
    INSTALLATION_LACKS_JAR,
    WAITS_FOR_WORKERS,
    FILES_ARE_READ_IN_DRIVER,
    SPARK_FAILED
}
