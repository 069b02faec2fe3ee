package org.beachmark.loads.internal.contributions;

import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.internal.rainflow.CycleList;
import org.beachmark.loads.internal.records.CountedRecord;

/** The source of a loading that was counted from a record. It keeps what a count of that loading reports. */
record Recorded(CountedRecord record, CycleList cycles) implements StressCycles.Source {}
