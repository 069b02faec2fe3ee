package org.beachmark.sn.internal.details;

import static org.beachmark.sn.internal.details.Evidence.MEMORY;
import static org.beachmark.sn.internal.details.Evidence.TWO;

import java.util.List;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.extensions.DetailCatalogue;
import org.beachmark.sn.internal.details.Rule.Fixed;
import org.beachmark.sn.internal.sketches.Drawing;

/** Riveted joints, which old bridges have and the standards for new ones leave out. */
public final class RivetDetails implements DetailCatalogue {
    private final List<Detail> details = all();

    @Override
    public List<Detail> details() {
        return details;
    }

    private static List<Detail> all() {
        return List.of(
                row("rivet", Messages.PRACTICE, Messages.RIVET_CUSTOMARY, Drawing.RIVETED_LAP, new Fixed("71"), MEMORY)
                        .on(Family.EN_DIRECT),
                row(
                                "rivet-double-lap",
                                Messages.TARAS,
                                Messages.RIVET_DOUBLE,
                                Drawing.RIVETED_DOUBLE_LAP,
                                OtherRule.RIVETED_DOUBLE_LAP,
                                MEMORY)
                        .warning(Messages.RIVET_HAS_NO_LIMIT),
                row(
                                "rivet-flange-angle",
                                Messages.TARAS,
                                Messages.RIVET_ANGLE,
                                Drawing.RIVETED_ANGLE,
                                new Fixed("85"),
                                MEMORY)
                        .warning(Messages.RIVET_HAS_NO_LIMIT),
                row(
                                "rivet-single-lap",
                                Messages.TARAS,
                                Messages.RIVET_SINGLE,
                                Drawing.RIVETED_LAP,
                                new Fixed("71"),
                                MEMORY)
                        .warning(Messages.RIVET_HAS_NO_LIMIT),
                row(
                                "rivet-shear",
                                Messages.TARAS,
                                Messages.RIVET_SHEAR,
                                Drawing.RIVET_IN_SHEAR,
                                new Fixed("140"),
                                MEMORY)
                        .warning(Messages.LOADING_IS_SHEAR, Messages.RIVET_HAS_NO_LIMIT),
                row("aashto-rivet", Messages.US_PRACTICE, Messages.RIVET_US, Drawing.RIVETED_LAP, new Fixed("D"), TWO)
                        .on(Family.AASHTO),
                row(
                                "aashto-rivet-sound",
                                Messages.EVALUATION,
                                Messages.RIVET_SOUND,
                                Drawing.RIVETED_LAP,
                                new Fixed("C"),
                                MEMORY)
                        .on(Family.AASHTO_SOUND_RIVET)
                        .warning(Messages.SOUND_RIVET_KEEPS_THRESHOLD));
    }

    private static Row row(String id, Messages source, Messages words, Drawing drawing, Rule rule, Evidence support) {
        return new Row(List.of(id), source.text(), words, drawing, Family.RIVET, rule, support, List.of());
    }
}
