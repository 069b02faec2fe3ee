package org.beachmark.sn.internal.details;

import static org.beachmark.sn.internal.details.Evidence.MEMORY;
import static org.beachmark.sn.internal.details.Evidence.ONE;
import static org.beachmark.sn.internal.details.Evidence.TWO;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.extensions.DetailCatalogue;
import org.beachmark.sn.internal.details.Rule.Fixed;
import org.beachmark.sn.internal.sketches.Drawing;

/** The details of EN 1993-1-9:2005 that bridges have. An id is the table and the number, as in 8.4/1. */
public final class EurocodeDetails implements DetailCatalogue {
    private final List<Detail> details = all();

    @Override
    public List<Detail> details() {
        return details;
    }

    private static List<Detail> all() {
        List<Detail> all = new ArrayList<>();
        all.addAll(plainAndBolted());
        all.addAll(builtUp());
        all.addAll(buttWelds());
        all.addAll(attachments());
        all.addAll(loadedWelds());
        all.addAll(decks());
        return List.copyOf(all);
    }

    private static List<Detail> plainAndBolted() {
        return List.of(
                row("8.1", "1, 2, 3", Messages.EN_ROLLED, Drawing.PLATE, new Fixed("160"), TWO),
                row("8.1", "4", Messages.EN_DRESSED_EDGE, Drawing.CUT_EDGE, new Fixed("140"), ONE),
                row("8.1", "5", Messages.EN_FLAME_CUT, Drawing.CUT_EDGE, new Fixed("125"), TWO),
                row("8.1", "8", Messages.EN_DOUBLE_PRELOADED, Drawing.DOUBLE_LAP, new Fixed("112"), TWO),
                row("8.1", "9", Messages.EN_DOUBLE_FITTED, Drawing.DOUBLE_LAP, new Fixed("90"), MEMORY),
                row("8.1", "10", Messages.EN_SINGLE_PRELOADED, Drawing.SINGLE_LAP, new Fixed("90"), TWO),
                row("8.1", "11", Messages.EN_HOLE, Drawing.HOLE, new Fixed("90"), MEMORY),
                row("8.1", "12", Messages.EN_SINGLE_FITTED, Drawing.SINGLE_LAP, new Fixed("80"), ONE),
                row("8.1", "13", Messages.EN_PLAIN_BOLTS, Drawing.SINGLE_LAP, new Fixed("50"), ONE),
                row(
                        "8.1",
                        "14",
                        Messages.EN_BOLT_TENSION,
                        Drawing.BOLT_IN_TENSION,
                        EurocodeRule.BOLT_IN_TENSION,
                        MEMORY),
                row("8.1", "15", Messages.EN_BOLT_SHEAR, Drawing.SHANK_IN_SHEAR, new Fixed("100"), ONE)
                        .on(Family.EN_SHEAR)
                        .warning(Messages.LOADING_IS_SHEAR));
    }

    private static List<Detail> builtUp() {
        return List.of(
                row("8.2", "1, 2", Messages.EN_WEB_AUTOMATIC, Drawing.WEB_TO_FLANGE, new Fixed("125"), TWO),
                row("8.2", "3", Messages.EN_WEB_STOPS, Drawing.WEB_TO_FLANGE, new Fixed("112"), TWO),
                row("8.2", "5, 6", Messages.EN_WEB_MANUAL, Drawing.WEB_TO_FLANGE, new Fixed("100"), TWO),
                row("8.2", "8", Messages.EN_INTERMITTENT, Drawing.INTERMITTENT, new Fixed("80"), TWO)
                        .warning(Messages.THIRD_SOURCE_IS_LOWER),
                row("8.2", "9", Messages.EN_COPE_HOLE, Drawing.COPE_HOLE, new Fixed("71"), TWO)
                        .warning(Messages.THIRD_SOURCE_IS_LOWER));
    }

    private static List<Detail> buttWelds() {
        return List.of(
                row("8.3", "1, 2, 3, 4", Messages.EN_BUTT_GROUND, Drawing.FLUSH_BUTT, new SizedByThickness("112"), TWO),
                row("8.3", "5, 6, 7", Messages.EN_BUTT_LOW_CAP, Drawing.BUTT, new SizedByThickness("90"), TWO),
                row("8.3", "8", Messages.EN_BUTT_COPED, Drawing.SECTION_SPLICE_COPED, new SizedByThickness("90"), ONE),
                row("8.3", "9, 11", Messages.EN_BUTT_HIGH_CAP, Drawing.BUTT, new SizedByThickness("80"), TWO),
                row("8.3", "12", Messages.EN_BUTT_SECTION, Drawing.SECTION_SPLICE, new Fixed("63"), ONE),
                row("8.3", "13", Messages.EN_BUTT_ONE_SIDE, Drawing.ONE_SIDED_BUTT, EurocodeRule.ONE_SIDED_BUTT, TWO),
                row("8.3", "14, 15", Messages.EN_BUTT_BACKED, Drawing.BACKED_BUTT, new SizedByThickness("71"), TWO),
                row("8.3", "16", Messages.EN_BUTT_BACKED_POORLY, Drawing.BACKED_BUTT, new SizedByThickness("50"), ONE),
                row("8.3", "17", Messages.EN_BUTT_STEP, Drawing.STEP, EurocodeRule.STEP, ONE),
                row("8.3", "18", Messages.EN_BUTT_CROSSING, Drawing.CROSSING, new Fixed("40"), ONE));
    }

    private static List<Detail> attachments() {
        return List.of(
                row("8.4", "1", Messages.EN_LONGITUDINAL, Drawing.LONGITUDINAL, EurocodeRule.LONGITUDINAL, TWO),
                row("8.4", "2", Messages.EN_SLOPED, Drawing.SLOPED, EurocodeRule.SLOPED, ONE),
                row("8.4", "3", Messages.EN_ROUNDED, Drawing.ROUNDED, EurocodeRule.ROUNDED, ONE),
                row("8.4", "4", Messages.EN_EDGE_ROUNDED, Drawing.ROUNDED_GUSSET, EurocodeRule.EDGE_GUSSET, ONE),
                row("8.4", "5", Messages.EN_EDGE_GUSSET, Drawing.EDGE_GUSSET, new Fixed("40"), ONE),
                row("8.4", "6, 7, 8", Messages.EN_TRANSVERSE, Drawing.TRANSVERSE, EurocodeRule.TRANSVERSE, TWO),
                row("8.4", "9", Messages.EN_UNDER_STUD, Drawing.UNDER_STUD, new Fixed("80"), ONE));
    }

    private static List<Detail> loadedWelds() {
        return List.of(
                row("8.5", "1, 2", Messages.EN_LOADED_TOE, Drawing.CRUCIFORM_TOE, EurocodeRule.LOADED_TOE, ONE),
                row("8.5", "3", Messages.EN_LOADED_ROOT, Drawing.CRUCIFORM_ROOT, new Fixed("36*"), TWO)
                        .warning(Messages.LOADING_IS_ON_THROAT),
                row("8.5", "3-shear", Messages.EN_LOADED_ROOT_SHEAR, Drawing.WELD_IN_SHEAR, new Fixed("80"), TWO)
                        .on(Family.EN_SHEAR)
                        .warning(Messages.LOADING_IS_SHEAR, Messages.LOADING_IS_ON_THROAT),
                row("8.5", "4", Messages.EN_LAP_MAIN, Drawing.LAP_MAIN_PLATE, EurocodeRule.LOADED_TOE, ONE),
                row("8.5", "5", Messages.EN_LAP_PLATES, Drawing.LAP_PLATES, new Fixed("45*"), ONE),
                row("8.5", "6", Messages.EN_COVER, Drawing.COVER_PLATE, EurocodeRule.COVER_PLATE, ONE),
                row("8.5", "7", Messages.EN_COVER_GROUND, Drawing.GROUND_COVER_PLATE, new Fixed("56"), ONE),
                row("8.5", "8, 9", Messages.EN_FILLET_SHEAR, Drawing.WELD_IN_SHEAR, new Fixed("80"), TWO)
                        .on(Family.EN_SHEAR)
                        .warning(Messages.LOADING_IS_SHEAR),
                row("8.5", "10", Messages.EN_STUD_SHEAR, Drawing.STUD_IN_SHEAR, new Fixed("90"), MEMORY)
                        .on(Family.EN_STUD)
                        .warning(Messages.LOADING_IS_SHEAR, Messages.EN_STUD_HAS_NO_LIMIT));
    }

    private static List<Detail> decks() {
        return List.of(
                row("8.8", "1, 2", Messages.EN_TROUGH_THROUGH, Drawing.TROUGH_THROUGH, EurocodeRule.TROUGH, MEMORY),
                row("8.8", "3", Messages.EN_TROUGH_FITTED, Drawing.TROUGH_FITTED, new Fixed("36"), MEMORY),
                row("8.8", "4", Messages.EN_TROUGH_SPLICE, Drawing.TROUGH_SPLICE, new Fixed("71"), MEMORY),
                row("8.8", "7", Messages.EN_TROUGH_PENETRATING, Drawing.TROUGH_TO_DECK, new Fixed("71"), MEMORY),
                row("8.8", "8", Messages.EN_TROUGH_FILLET, Drawing.TROUGH_TO_DECK, new Fixed("50"), MEMORY));
    }

    private static Row row(String table, String numbers, Messages words, Drawing drawing, Rule rule, Evidence support) {
        List<String> ids = new ArrayList<>();
        for (String number : numbers.split(", ")) {
            ids.add(table + "/" + number);
        }
        // A number that the table checks for two stresses has a second id.
        String reference = Messages.EN_REFERENCE.text(table, numbers.replace("-shear", ""));
        return new Row(List.copyOf(ids), reference, words, drawing, Family.EN_DIRECT, rule, support, List.of());
    }
}
