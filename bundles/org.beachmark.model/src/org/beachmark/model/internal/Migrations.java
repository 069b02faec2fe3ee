package org.beachmark.model.internal;

import java.util.List;
import java.util.function.Consumer;
import org.beachmark.model.internal.study.Study;

/** Brings a study of an earlier format up to the present one, one format at a time. */
final class Migrations {
    /** The step at index i turns format i + 1 into the next. */
    private static final List<Consumer<Study>> STEPS = List.of(Migrations::toFormat2);

    private Migrations() {}

    static void apply(Study study) {
        for (int format = study.getFormatVersion(); format < StudyFile.FORMAT_VERSION; format++) {
            STEPS.get(format - 1).accept(study);
            study.setFormatVersion(format + 1);
        }
    }

    private static void toFormat2(Study study) {
        // Format 2 adds the structure, the title block and spare values. Every item of format 1 means what it did.
    }
}
