package org.beachmark.sn.internal.sketches;

import java.util.Set;
import org.beachmark.core.results.Sketch;

/** A shape that several details may share, with the words that engineers have for it. */
public enum Drawing {
    PLATE(Messages.PLATE),
    CUT_EDGE(Messages.CUT_EDGE),
    HOLE(Messages.HOLE),
    COPE(Messages.COPE),
    EYEBAR(Messages.EYEBAR),
    DOUBLE_LAP(Messages.DOUBLE_LAP),
    SINGLE_LAP(Messages.SINGLE_LAP),
    BOLT_IN_TENSION(Messages.BOLT_IN_TENSION),
    SHANK_IN_SHEAR(Messages.SHANK_IN_SHEAR),
    RIVETED_LAP(Messages.RIVETED_LAP),
    RIVETED_DOUBLE_LAP(Messages.RIVETED_DOUBLE_LAP),
    RIVETED_ANGLE(Messages.RIVETED_ANGLE),
    RIVET_IN_SHEAR(Messages.RIVET_IN_SHEAR),
    WEB_TO_FLANGE(Messages.WEB_TO_FLANGE),
    INTERMITTENT(Messages.INTERMITTENT),
    COPE_HOLE(Messages.COPE_HOLE),
    FLUSH_BUTT(Messages.FLUSH_BUTT),
    BUTT(Messages.BUTT),
    ONE_SIDED_BUTT(Messages.ONE_SIDED_BUTT),
    BACKED_BUTT(Messages.BACKED_BUTT),
    STEP(Messages.STEP),
    SECTION_SPLICE(Messages.SECTION_SPLICE),
    SECTION_SPLICE_COPED(Messages.SECTION_SPLICE_COPED),
    CROSSING(Messages.CROSSING),
    WIDTH_TRANSITION(Messages.WIDTH_TRANSITION),
    TROUGH_THROUGH(Messages.TROUGH_THROUGH),
    TROUGH_FITTED(Messages.TROUGH_FITTED),
    TROUGH_SPLICE(Messages.TROUGH_SPLICE),
    TROUGH_TO_DECK(Messages.TROUGH_TO_DECK),
    CUT_OUT(Messages.CUT_OUT),
    LONGITUDINAL(Messages.LONGITUDINAL),
    SLOPED(Messages.SLOPED),
    ROUNDED(Messages.ROUNDED),
    ROUNDED_GUSSET(Messages.ROUNDED_GUSSET),
    EDGE_GUSSET(Messages.EDGE_GUSSET),
    TRANSVERSE(Messages.TRANSVERSE),
    UNDER_STUD(Messages.UNDER_STUD),
    STUD_IN_SHEAR(Messages.STUD_IN_SHEAR),
    CRUCIFORM_TOE(Messages.CRUCIFORM_TOE),
    CRUCIFORM_ROOT(Messages.CRUCIFORM_ROOT),
    WELD_IN_SHEAR(Messages.WELD_IN_SHEAR),
    LAP_MAIN_PLATE(Messages.LAP_MAIN_PLATE),
    LAP_PLATES(Messages.LAP_PLATES),
    COVER_PLATE(Messages.COVER_PLATE),
    GROUND_COVER_PLATE(Messages.GROUND_COVER_PLATE),
    ALONG_COVER_PLATE(Messages.ALONG_COVER_PLATE),
    BOLTED_COVER_PLATE(Messages.BOLTED_COVER_PLATE),
    WIDE_COVER_PLATE(Messages.WIDE_COVER_PLATE),
    ANGLE_ON_GUSSET(Messages.ANGLE_ON_GUSSET);

    private final Messages keywords;

    Drawing(Messages keywords) {
        this.keywords = keywords;
    }

    /** Its other names. */
    public String keywords() {
        return keywords.text();
    }

    /** Its sketch for one detail, with those of its dimensions whose symbols the detail asks for. */
    public Sketch sketch(String id, String title, Set<String> symbols) {
        Pen pen = new Pen(symbols);
        Painters.paint(this, pen);
        return new Sketch(Messages.TITLE.text(id), Pen.WIDTH, Pen.HEIGHT, pen.marks(), Messages.CAPTION.text(title));
    }
}
