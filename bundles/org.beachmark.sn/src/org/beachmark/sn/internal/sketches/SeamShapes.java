package org.beachmark.sn.internal.sketches;

/** Welds along a girder, butt welds, and the welds of a steel deck. */
final class SeamShapes {
    private SeamShapes() {}

    /** From the side. */
    static void webToFlange(Pen pen) {
        pen.plate(30, 15, 210, 75).member(75, 87).seam(30, 70, 210, 75).crack(120, 66, 120, 82);
    }

    /** From the side. */
    static void intermittent(Pen pen) {
        pen.plate(30, 15, 210, 75).member(75, 87);
        pen.seam(35, 70, 70, 75).seam(102, 70, 138, 75).seam(170, 70, 205, 75).crack(139, 73, 139, 84);
    }

    /** From the side. */
    static void copeHole(Pen pen) {
        pen.plate(30, 15, 210, 72).hole(120, 72, 15).member(72, 88);
        pen.seam(30, 67, 105, 72).seam(135, 67, 210, 72).crack(106, 72, 106, 83);
    }

    static void flushButt(Pen pen) {
        doubleVee(pen).crack(120, 49, 120, 61);
    }

    static void butt(Pen pen) {
        doubleVee(pen).vee(120, 42, 13, 37).vee(120, 68, 13, 73).crack(134, 42, 134, 54);
    }

    static void oneSidedButt(Pen pen) {
        pen.member(42, 68).vee(120, 42, 16, 68).vee(120, 42, 16, 37).crack(120, 68, 120, 56);
        pen.dimension("t", 60, 42, 60, 68);
    }

    static void backedButt(Pen pen) {
        pen.member(42, 68).plate(98, 68, 142, 77).seam(116, 42, 124, 68);
        pen.fillet(116, 42, -12, 26).fillet(124, 42, 12, 26).vee(120, 42, 16, 37);
        pen.crack(125, 68, 125, 55).dimension("t", 60, 42, 60, 68);
    }

    static void step(Pen pen) {
        pen.plate(30, 55, 120, 77).plate(120, 31, 210, 77).stress(66, 54);
        pen.vee(120, 55, 10, 66).vee(120, 77, 10, 66).fillet(120, 55, -10, -12).crack(109, 55, 109, 66);
        pen.dimension("t", 55, 55, 55, 77).dimension("t2", 190, 31, 190, 77);
        pen.hidden(75, 66, 165, 66).hidden(135, 54, 180, 54).dimension("e", 155, 54, 155, 66);
    }

    static void sectionSplice(Pen pen) {
        section(pen).seam(117, 15, 123, 95).crack(124, 95, 124, 80);
    }

    static void sectionSpliceCoped(Pen pen) {
        pen.plate(30, 25, 210, 85).seam(117, 25, 123, 85).hole(120, 25, 10).hole(120, 85, 10);
        pen.plate(30, 14, 210, 25)
                .plate(30, 85, 210, 96)
                .seam(117, 14, 123, 25)
                .seam(117, 85, 123, 96)
                .stress(55, 55);
        pen.crack(131, 80, 131, 93).dimension("t", 60, 85, 60, 96);
    }

    /** From above. */
    static void crossing(Pen pen) {
        pen.member(38, 72)
                .plate(98, 5, 142, 105)
                .seam(95, 38, 100, 72)
                .seam(140, 38, 145, 72)
                .crack(146, 38, 146, 52);
    }

    /** From above. */
    static void widthTransition(Pen pen) {
        pen.plate(30, 38, 150, 72)
                .plate(150, 15, 210, 95)
                .radius(150, 38, -55, -23)
                .radius(150, 72, -55, 23);
        pen.seam(90, 38, 95, 72).stress(55, 55).crack(96, 38, 96, 52);
    }

    /** From the side, with the cross beam in section. */
    static void troughThrough(Pen pen) {
        deck(pen)
                .plate(114, 22, 126, 100)
                .plate(98, 100, 142, 105)
                .seam(110, 22, 114, 62)
                .seam(126, 22, 130, 62);
        pen.crack(131, 66, 131, 50).dimension("ta", 114, 88, 126, 88);
    }

    /** From the side, with the cross beam in section. */
    static void troughFitted(Pen pen) {
        deck(pen)
                .plate(116, 22, 124, 100)
                .plate(98, 100, 142, 105)
                .seam(111, 22, 116, 74)
                .seam(124, 22, 129, 74);
        pen.crack(126, 74, 126, 56);
    }

    /** From the side. */
    static void troughSplice(Pen pen) {
        deck(pen).hidden(108, 24, 132, 67).seam(117, 22, 123, 70).crack(124, 70, 124, 54);
    }

    /** In section, across the trough. */
    static void troughToDeck(Pen pen) {
        pen.plate(30, 25, 210, 39)
                .plate(112, 39, 122, 100)
                .fillet(112, 39, -11, 11)
                .crack(113, 39, 105, 47);
        pen.arrow(134, 62, 134, 88, "Δσ").arrow(22, 32, 2, 32, "Δσ").arrow(218, 32, 238, 32, "Δσ");
    }

    /** The cross beam's web, with the trough in section. */
    static void cutOut(Pen pen) {
        pen.plate(30, 18, 210, 102).hole(120, 62, 30).plate(30, 10, 210, 18).stress(75, 75);
        pen.plate(99, 18, 103, 70)
                .plate(137, 18, 141, 70)
                .plate(99, 70, 141, 74)
                .crack(146, 77, 158, 85);
    }

    private static Pen doubleVee(Pen pen) {
        return pen.member(42, 68).vee(120, 42, 13, 56).vee(120, 68, 13, 54).dimension("t", 60, 42, 60, 68);
    }

    private static Pen section(Pen pen) {
        return pen.member(25, 85).plate(30, 15, 210, 25).plate(30, 85, 210, 95);
    }

    /** The deck plate with a trough under it. */
    private static Pen deck(Pen pen) {
        return pen.plate(30, 14, 210, 22).member(22, 70);
    }
}
