package org.beachmark.sn.internal.sketches;

/** Welded attachments, and fillet welds that carry load. */
final class AttachmentShapes {
    private AttachmentShapes() {}

    /** From the side. */
    static void longitudinal(Pen pen) {
        pen.member(72, 88)
                .plate(85, 30, 155, 72)
                .seam(85, 66, 155, 72)
                .fillet(85, 72, -7, -7)
                .fillet(155, 72, 7, -7);
        pen.crack(163, 72, 163, 82).dimension("L", 85, 22, 155, 22).pointer("ta", 180, 34, 145, 46);
    }

    /** From the side. */
    static void sloped(Pen pen) {
        pen.member(72, 88)
                .plate(100, 42, 140, 72)
                .taper(100, 72, -42, -30)
                .taper(140, 72, 42, -30)
                .seam(58, 69, 182, 72);
        pen.crack(183, 72, 183, 82).dimension("L", 58, 30, 182, 30).pointer("α", 56, 54, 72, 66);
    }

    /** From the side. */
    static void rounded(Pen pen) {
        pen.member(72, 88)
                .plate(95, 32, 145, 72)
                .radius(95, 72, -36, -36)
                .radius(145, 72, 36, -36)
                .seam(72, 69, 168, 72);
        pen.crack(178, 72, 178, 82).dimension("L", 59, 22, 181, 22);
        pen.pointer("r", 66, 43, 84, 61).pointer("ta", 178, 42, 135, 48);
    }

    /** From above. */
    static void roundedGusset(Pen pen) {
        pen.member(55, 100)
                .plate(98, 8, 142, 55)
                .radius(98, 55, -34, -34)
                .radius(142, 55, 34, -34)
                .seam(74, 53, 166, 56);
        pen.crack(174, 55, 174, 70).pointer("r", 68, 25, 88, 45).dimension("b", 48, 55, 48, 100);
    }

    /** From above. */
    static void edgeGusset(Pen pen) {
        pen.member(55, 100).plate(85, 10, 155, 55).seam(83, 52, 157, 57).crack(158, 55, 158, 72);
    }

    /** From the side. */
    static void transverse(Pen pen) {
        pen.member(72, 88).plate(112, 15, 128, 72).fillet(112, 72, -11, -11).fillet(128, 72, 11, -11);
        pen.crack(140, 72, 140, 82).dimension("Lt", 101, 103, 139, 103);
    }

    static void underStud(Pen pen) {
        stud(pen.member(76, 92)).crack(134, 76, 134, 86);
    }

    static void studInShear(Pen pen) {
        stud(pen.plate(30, 76, 210, 92)).arrow(70, 52, 108, 52, "Δτ").crack(113, 70, 124, 70);
    }

    static void cruciformToe(Pen pen) {
        cruciform(pen).crack(141, 44, 141, 55).dimension("Lt", 100, 4, 140, 4);
    }

    static void cruciformRoot(Pen pen) {
        cruciform(pen).crack(129, 52, 129, 44).crack(129, 44, 134, 39);
        pen.dimension("w", 146, 32, 146, 44).dimension("2a", 160, 47, 160, 63);
    }

    /** From the side. */
    static void weldInShear(Pen pen) {
        pen.plate(30, 15, 210, 72).plate(30, 72, 210, 86).seam(30, 64, 210, 72).crack(105, 68, 135, 68);
        pen.arrow(90, 55, 150, 55, "Δτ").arrow(150, 94, 90, 94, "");
    }

    static void lapMainPlate(Pen pen) {
        lap(pen).crack(72, 47, 72, 56).dimension("Lt", 73, 22, 167, 22).dimension("t", 46, 47, 46, 63);
    }

    /** From above. */
    static void lapPlates(Pen pen) {
        pen.plate(30, 20, 112, 90)
                .plate(128, 20, 210, 90)
                .plate(65, 36, 175, 74)
                .stress(55, 55);
        pen.seam(65, 32, 106, 36).seam(65, 74, 106, 78).seam(134, 32, 175, 36).seam(134, 74, 175, 78);
        pen.crack(107, 36, 107, 50);
    }

    /** From the side. */
    static void coverPlate(Pen pen) {
        pen.member(58, 78)
                .plate(110, 42, 195, 58)
                .fillet(110, 58, -14, -14)
                .fillet(195, 58, 12, -14)
                .crack(95, 58, 95, 69);
        pen.dimension("t", 55, 58, 55, 78).dimension("ta", 160, 42, 160, 58).dimension("L", 110, 32, 195, 32);
    }

    /** From the side. */
    static void groundCoverPlate(Pen pen) {
        pen.member(58, 78).plate(135, 42, 210, 58).fillet(135, 58, -64, -16).crack(70, 58, 70, 69);
    }

    /** From above. */
    static void alongCoverPlate(Pen pen) {
        pen.member(20, 90)
                .plate(30, 34, 210, 76)
                .seam(30, 30, 210, 34)
                .seam(30, 76, 210, 80)
                .crack(120, 24, 120, 40);
    }

    /** From above. */
    static void boltedCoverPlate(Pen pen) {
        pen.member(20, 90).plate(65, 32, 210, 78).seam(140, 28, 210, 32).seam(140, 78, 210, 82);
        pen.hole(82, 44, 4).hole(82, 66, 4).hole(112, 44, 4).hole(112, 66, 4).crack(75, 24, 75, 44);
    }

    /** From above. */
    static void wideCoverPlate(Pen pen) {
        pen.plate(110, 15, 210, 95)
                .member(32, 78)
                .seam(110, 28, 210, 32)
                .seam(110, 78, 210, 82)
                .crack(109, 32, 109, 48);
    }

    /** From above. */
    static void angleOnGusset(Pen pen) {
        pen.plate(30, 10, 135, 100)
                .plate(70, 38, 210, 72)
                .plate(70, 38, 210, 44)
                .stress(55, 55);
        pen.seam(70, 34, 135, 38).seam(70, 72, 135, 76).crack(136, 72, 136, 58);
    }

    private static Pen stud(Pen pen) {
        pen.plate(113, 26, 127, 76).plate(106, 17, 134, 26);
        return pen.fillet(113, 76, -6, -6).fillet(127, 76, 6, -6);
    }

    private static Pen cruciform(Pen pen) {
        pen.member(44, 66).plate(112, 10, 128, 100).dimension("t", 60, 44, 60, 66);
        pen.fillet(112, 44, -12, -12).fillet(128, 44, 12, -12);
        return pen.fillet(112, 66, -12, 12).fillet(128, 66, 12, 12);
    }

    private static Pen lap(Pen pen) {
        pen.plate(30, 47, 117, 63).plate(123, 47, 210, 63).stress(55, 55);
        pen.plate(83, 37, 157, 47).plate(83, 63, 157, 73);
        pen.fillet(83, 47, -10, -10).fillet(157, 47, 10, -10);
        return pen.fillet(83, 63, -10, 10).fillet(157, 63, 10, 10);
    }
}
