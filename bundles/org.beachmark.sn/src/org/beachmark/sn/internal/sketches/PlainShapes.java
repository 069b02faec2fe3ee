package org.beachmark.sn.internal.sketches;

/** Details without a weld: plain steel, bolts and rivets. */
final class PlainShapes {
    private PlainShapes() {}

    /** From the side. */
    static void plate(Pen pen) {
        pen.member(44, 66).crack(120, 44, 120, 54);
    }

    /** From above. */
    static void cutEdge(Pen pen) {
        pen.member(25, 85).crack(120, 25, 120, 42);
    }

    /** From above. */
    static void hole(Pen pen) {
        pen.member(20, 90).hole(120, 55, 13);
        pen.crack(120, 42, 120, 30).crack(120, 68, 120, 80);
    }

    /** A beam's end from the side. */
    static void cope(Pen pen) {
        pen.plate(30, 45, 210, 90).plate(110, 20, 210, 45).radius(110, 45, -16, -16);
        pen.plate(110, 15, 210, 20).plate(30, 90, 210, 95).stress(67, 55);
        pen.crack(105, 41, 115, 56);
    }

    /** From above. */
    static void eyebar(Pen pen) {
        pen.plate(110, 40, 210, 70)
                .plate(30, 15, 110, 95)
                .radius(110, 40, 25, -25)
                .radius(110, 70, 25, 25);
        pen.hole(70, 55, 18).stress(55, 55);
        pen.crack(70, 37, 70, 24).crack(70, 73, 70, 86);
    }

    static void doubleLap(Pen pen) {
        betweenCovers(pen, false);
    }

    static void singleLap(Pen pen) {
        lapped(pen, false).stress(49, 61).crack(93, 43, 93, 55);
    }

    static void boltInTension(Pen pen) {
        pen.plate(30, 33, 48, 77)
                .plate(48, 43, 210, 67)
                .hidden(140, 46, 210, 64)
                .plate(170, 33, 192, 77);
        pen.stress(55, 55).crack(168, 43, 168, 54).dimension("d", 95, 43, 95, 67);
    }

    static void shankInShear(Pen pen) {
        shear(lapped(pen, false));
    }

    static void rivetedLap(Pen pen) {
        lapped(pen, true).stress(49, 61).crack(93, 43, 93, 55);
    }

    static void rivetedDoubleLap(Pen pen) {
        betweenCovers(pen, true);
    }

    /** A girder's lower edge from the side. */
    static void rivetedAngle(Pen pen) {
        pen.plate(30, 10, 210, 80)
                .plate(30, 50, 210, 80)
                .plate(30, 80, 210, 86)
                .plate(30, 86, 210, 94)
                .stress(80, 80);
        pen.hole(60, 64, 6).hole(100, 64, 6).hole(140, 64, 6).hole(180, 64, 6);
        pen.crack(100, 70, 100, 84);
    }

    static void rivetInShear(Pen pen) {
        shear(lapped(pen, true));
    }

    private static void betweenCovers(Pen pen, boolean rivets) {
        pen.plate(30, 48, 118, 62).plate(122, 48, 210, 62).stress(55, 55);
        pen.plate(65, 39, 175, 48).plate(65, 62, 175, 71);
        for (double x : new double[] {80, 104, 136, 160}) {
            fastener(pen, x, 39, 71, rivets);
        }
        pen.crack(75, 48, 75, 62);
    }

    private static Pen lapped(Pen pen, boolean rivets) {
        pen.plate(30, 43, 160, 55).plate(80, 55, 210, 67);
        fastener(pen, 98, 43, 67, rivets);
        fastener(pen, 142, 43, 67, rivets);
        return pen;
    }

    private static void shear(Pen pen) {
        pen.arrow(22, 49, 2, 49, "Δτ").arrow(218, 61, 238, 61, "Δτ").crack(93, 55, 103, 55);
    }

    /** A bolt with square heads, or a rivet with tapered ones. */
    private static void fastener(Pen pen, double x, double top, double bottom, boolean rivet) {
        double head = rivet ? 4 : 8;
        pen.plate(x - 4, top, x + 4, bottom);
        pen.plate(x - head, top - 6, x + head, top).plate(x - head, bottom, x + head, bottom + 6);
        if (rivet) {
            pen.taper(x - 4, top, -5, -6).taper(x + 4, top, 5, -6);
            pen.taper(x - 4, bottom, -5, 6).taper(x + 4, bottom, 5, 6);
        }
    }
}
