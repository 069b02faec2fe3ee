package org.beachmark.contract.tests;

import java.util.Map;

/** One synthetic record in each format. */
final class SampleFiles {
    private SampleFiles() {}

    static Map<String, byte[]> all() {
        return org.beachmark.testing.SampleFiles.all();
    }
}
