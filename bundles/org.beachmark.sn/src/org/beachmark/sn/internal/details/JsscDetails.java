package org.beachmark.sn.internal.details;

import java.util.List;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.extensions.DetailCatalogue;
import org.beachmark.sn.internal.details.Rule.Fixed;
import org.beachmark.sn.internal.sketches.Drawing;

/** Joint classes of the JSSC recommendations. No public source was found for any of them. */
public final class JsscDetails implements DetailCatalogue {
    private final List<Detail> details = all();

    @Override
    public List<Detail> details() {
        return details;
    }

    private static List<Detail> all() {
        return List.of(
                row("jssc-plate", Messages.JSSC_PLATE, Drawing.PLATE, new Fixed("B")),
                row("jssc-web", Messages.JSSC_WEB, Drawing.WEB_TO_FLANGE, new Fixed("D")),
                row("jssc-scallop", Messages.JSSC_SCALLOP, Drawing.COPE_HOLE, new Fixed("G")),
                row("jssc-butt", Messages.JSSC_BUTT, Drawing.BUTT, new Fixed("D")),
                row("jssc-butt-backed", Messages.JSSC_BACKED, Drawing.BACKED_BUTT, new Fixed("F")),
                row("jssc-stiffener", Messages.JSSC_STIFFENER, Drawing.TRANSVERSE, new Fixed("E")),
                row("jssc-stiffener-finished", Messages.JSSC_FINISHED, Drawing.TRANSVERSE, new Fixed("D")),
                row("jssc-cruciform", Messages.JSSC_CRUCIFORM, Drawing.CRUCIFORM_TOE, new Fixed("E")),
                row("jssc-cruciform-toe", Messages.JSSC_TOE, Drawing.CRUCIFORM_TOE, new Fixed("F")),
                row("jssc-cruciform-root", Messages.JSSC_ROOT, Drawing.CRUCIFORM_ROOT, new Fixed("H"))
                        .warning(Messages.LOADING_IS_ON_THROAT),
                row("jssc-gusset", Messages.JSSC_GUSSET, Drawing.LONGITUDINAL, OtherRule.JSSC_GUSSET),
                row("jssc-edge-gusset", Messages.JSSC_EDGE, Drawing.EDGE_GUSSET, new Fixed("H")),
                row("jssc-cover-plate", Messages.JSSC_COVER, Drawing.COVER_PLATE, OtherRule.JSSC_COVER_PLATE),
                row("jssc-stud", Messages.JSSC_STUD, Drawing.UNDER_STUD, new Fixed("E")));
    }

    private static Row row(String id, Messages words, Drawing drawing, Rule rule) {
        String reference = Messages.JSSC_REFERENCE.text();
        return new Row(List.of(id), reference, words, drawing, Family.JSSC, rule, Evidence.MEMORY, List.of())
                .warning(Messages.JSSC_SIZE_EFFECT_IS_LEFT_OUT);
    }
}
