package org.beachmark.loads.internal.campaigns;

import java.util.Locale;
import org.beachmark.core.results.Cell;
import org.beachmark.loads.internal.days.Stretch;

/**
 * Something that was wrong with a gauge for a time.
 *
 * @param shift for a drift, how far the level moved, in MPa; otherwise 0
 */
record Finding(Kind kind, Stretch when, double shift) {
    /** What was wrong. */
    enum Kind {
        /** It gave no values. */
        GAP,
        /** It kept one value. */
        DEAD,
        /** It hardly moved for whole days. */
        QUIET,
        /** It moved far more than on other days that count as measured. */
        LIVELY,
        /** Its level moved. */
        DRIFT;

        Cell cell() {
            Messages label =
                    switch (this) {
                        case GAP -> Messages.KIND_GAP;
                        case DEAD -> Messages.KIND_DEAD;
                        case QUIET -> Messages.KIND_QUIET;
                        case LIVELY -> Messages.KIND_LIVELY;
                        case DRIFT -> Messages.KIND_DRIFT;
                    };
            return new Cell.Named(name().toLowerCase(Locale.ROOT), label.text());
        }
    }
}
