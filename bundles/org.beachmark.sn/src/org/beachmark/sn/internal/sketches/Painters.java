package org.beachmark.sn.internal.sketches;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Who draws each shape. It stands apart from {@link Drawing}, so that a command without a detail need not load it. */
final class Painters {
    private static final Map<Drawing, Consumer<Pen>> ALL = new EnumMap<>(Drawing.class);

    static {
        ALL.put(Drawing.PLATE, PlainShapes::plate);
        ALL.put(Drawing.CUT_EDGE, PlainShapes::cutEdge);
        ALL.put(Drawing.HOLE, PlainShapes::hole);
        ALL.put(Drawing.COPE, PlainShapes::cope);
        ALL.put(Drawing.EYEBAR, PlainShapes::eyebar);
        ALL.put(Drawing.DOUBLE_LAP, PlainShapes::doubleLap);
        ALL.put(Drawing.SINGLE_LAP, PlainShapes::singleLap);
        ALL.put(Drawing.BOLT_IN_TENSION, PlainShapes::boltInTension);
        ALL.put(Drawing.SHANK_IN_SHEAR, PlainShapes::shankInShear);
        ALL.put(Drawing.RIVETED_LAP, PlainShapes::rivetedLap);
        ALL.put(Drawing.RIVETED_DOUBLE_LAP, PlainShapes::rivetedDoubleLap);
        ALL.put(Drawing.RIVETED_ANGLE, PlainShapes::rivetedAngle);
        ALL.put(Drawing.RIVET_IN_SHEAR, PlainShapes::rivetInShear);
        ALL.put(Drawing.WEB_TO_FLANGE, SeamShapes::webToFlange);
        ALL.put(Drawing.INTERMITTENT, SeamShapes::intermittent);
        ALL.put(Drawing.COPE_HOLE, SeamShapes::copeHole);
        ALL.put(Drawing.FLUSH_BUTT, SeamShapes::flushButt);
        ALL.put(Drawing.BUTT, SeamShapes::butt);
        ALL.put(Drawing.ONE_SIDED_BUTT, SeamShapes::oneSidedButt);
        ALL.put(Drawing.BACKED_BUTT, SeamShapes::backedButt);
        ALL.put(Drawing.STEP, SeamShapes::step);
        ALL.put(Drawing.SECTION_SPLICE, SeamShapes::sectionSplice);
        ALL.put(Drawing.SECTION_SPLICE_COPED, SeamShapes::sectionSpliceCoped);
        ALL.put(Drawing.CROSSING, SeamShapes::crossing);
        ALL.put(Drawing.WIDTH_TRANSITION, SeamShapes::widthTransition);
        ALL.put(Drawing.TROUGH_THROUGH, SeamShapes::troughThrough);
        ALL.put(Drawing.TROUGH_FITTED, SeamShapes::troughFitted);
        ALL.put(Drawing.TROUGH_SPLICE, SeamShapes::troughSplice);
        ALL.put(Drawing.TROUGH_TO_DECK, SeamShapes::troughToDeck);
        ALL.put(Drawing.CUT_OUT, SeamShapes::cutOut);
        ALL.put(Drawing.LONGITUDINAL, AttachmentShapes::longitudinal);
        ALL.put(Drawing.SLOPED, AttachmentShapes::sloped);
        ALL.put(Drawing.ROUNDED, AttachmentShapes::rounded);
        ALL.put(Drawing.ROUNDED_GUSSET, AttachmentShapes::roundedGusset);
        ALL.put(Drawing.EDGE_GUSSET, AttachmentShapes::edgeGusset);
        ALL.put(Drawing.TRANSVERSE, AttachmentShapes::transverse);
        ALL.put(Drawing.UNDER_STUD, AttachmentShapes::underStud);
        ALL.put(Drawing.STUD_IN_SHEAR, AttachmentShapes::studInShear);
        ALL.put(Drawing.CRUCIFORM_TOE, AttachmentShapes::cruciformToe);
        ALL.put(Drawing.CRUCIFORM_ROOT, AttachmentShapes::cruciformRoot);
        ALL.put(Drawing.WELD_IN_SHEAR, AttachmentShapes::weldInShear);
        ALL.put(Drawing.LAP_MAIN_PLATE, AttachmentShapes::lapMainPlate);
        ALL.put(Drawing.LAP_PLATES, AttachmentShapes::lapPlates);
        ALL.put(Drawing.COVER_PLATE, AttachmentShapes::coverPlate);
        ALL.put(Drawing.GROUND_COVER_PLATE, AttachmentShapes::groundCoverPlate);
        ALL.put(Drawing.ALONG_COVER_PLATE, AttachmentShapes::alongCoverPlate);
        ALL.put(Drawing.BOLTED_COVER_PLATE, AttachmentShapes::boltedCoverPlate);
        ALL.put(Drawing.WIDE_COVER_PLATE, AttachmentShapes::wideCoverPlate);
        ALL.put(Drawing.ANGLE_ON_GUSSET, AttachmentShapes::angleOnGusset);
    }

    private Painters() {}

    static void paint(Drawing drawing, Pen pen) {
        Objects.requireNonNull(ALL.get(drawing)).accept(pen);
    }
}
