package org.beachmark.report.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    SERIES,
    NUMBERED_SERIES,
    ROWS,
    SOURCE,
    MORE_ROWS_ARE_IN_HTML_REPORT,
    PAGE_OF,
    DATA_FILES,
    NO_RESULT,
    WARNING,
    WARNINGS,
    WARNING_TITLE,
    INPUTS,
    WORKING,
    FIRST_OF_ROWS_ARE_SHOWN,
    ROWS_SEE_JSON_OR_REPORT,
    MORE_OF_THE_LIST,
    WHOLE_LIST_IS_IN,
    TABLE_SHEET,
    SUMMARY_SHEET,
    SHEET,
    PROJECT,
    REVISION,
    DATE,
    PROGRAM,
    AUTHOR,
    CHECKER
}
