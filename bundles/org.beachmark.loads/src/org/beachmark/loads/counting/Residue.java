package org.beachmark.loads.counting;

/** What becomes of the turning points that close no cycle by the end of a record. */
public enum Residue {
    /** Each range between them is half a cycle: ASTM E1049, rainflow counting. */
    HALF,
    /** The record is one block of a repeating history, so all of them close: ASTM E1049, simplified counting. */
    REPEAT
}
