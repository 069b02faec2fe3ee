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

/** The details of AASHTO LRFD, table 6.6.1.2.3-1, numbered as in the 8th to 10th editions: aashto-7.1. */
public final class AashtoDetails implements DetailCatalogue {
    private static final List<String> CONFIRMED_NUMBERS = List.of("2.1", "4.1", "9.1", "9.2");

    private final List<Detail> details = all();

    @Override
    public List<Detail> details() {
        return details;
    }

    private static List<Detail> all() {
        List<Detail> all = new ArrayList<>();
        all.addAll(plainAndBolted());
        all.addAll(builtUp());
        all.addAll(jointsAndAttachments());
        all.addAll(decksAndStuds());
        return List.copyOf(all);
    }

    private static List<Detail> plainAndBolted() {
        return List.of(
                row("1.1", Messages.US_PLAIN, Drawing.PLATE, new Fixed("A"), ONE),
                row("1.2", Messages.US_WEATHERING, Drawing.PLATE, new Fixed("B"), ONE),
                row("1.3", Messages.US_COPE, Drawing.COPE, new Fixed("C"), ONE),
                row("1.4", Messages.US_ACCESS_HOLE, Drawing.SECTION_SPLICE_COPED, new Fixed("C"), ONE),
                row("1.5", Messages.US_OPEN_HOLE, Drawing.HOLE, new Fixed("D"), ONE),
                row("2.1", Messages.US_SLIP_CRITICAL, Drawing.DOUBLE_LAP, new Fixed("B"), TWO),
                row("2.2", Messages.US_BEARING, Drawing.DOUBLE_LAP, new Fixed("B"), ONE),
                row("2.3", Messages.US_PUNCHED, Drawing.DOUBLE_LAP, new Fixed("D"), ONE),
                row("2.4", Messages.US_EYEBAR, Drawing.EYEBAR, new Fixed("E"), ONE));
    }

    private static List<Detail> builtUp() {
        return List.of(
                row("3.1", Messages.US_WEB, Drawing.WEB_TO_FLANGE, new Fixed("B"), TWO),
                row("3.2", Messages.US_WEB_BACKED, Drawing.WEB_TO_FLANGE, new Fixed("B'"), ONE),
                row("3.3", Messages.US_WEB_END, Drawing.COPE_HOLE, new Fixed("D"), ONE),
                row("3.4", Messages.US_ALONG_COVER, Drawing.ALONG_COVER_PLATE, new Fixed("B"), MEMORY),
                row("3.5", Messages.US_COVER, Drawing.COVER_PLATE, AashtoRule.COVER_PLATE, TWO),
                row("3.6", Messages.US_COVER_BOLTED, Drawing.BOLTED_COVER_PLATE, new Fixed("B"), MEMORY),
                row("3.7", Messages.US_COVER_WIDE, Drawing.WIDE_COVER_PLATE, new Fixed("E'"), ONE),
                row("4.1", Messages.US_STIFFENER, Drawing.TRANSVERSE, new Fixed("C'"), TWO)
                        .warning(Messages.BUILDINGS_HAVE_C),
                row("4.2", Messages.US_ALONG_STIFFENER, Drawing.WEB_TO_FLANGE, new Fixed("B"), MEMORY),
                row("4.3", Messages.US_STIFFENER_END, Drawing.ROUNDED, AashtoRule.STIFFENER_END, MEMORY));
    }

    private static List<Detail> jointsAndAttachments() {
        return List.of(
                row("5.1", Messages.US_BUTT_GROUND, Drawing.FLUSH_BUTT, AashtoRule.GROUND_BUTT, TWO),
                row("5.2", Messages.US_BUTT_WIDTH, Drawing.WIDTH_TRANSITION, new Fixed("B"), TWO),
                row("5.3", Messages.US_BUTT, Drawing.BUTT, new Fixed("C"), TWO),
                row("5.4", Messages.US_FILLETS, Drawing.CRUCIFORM_ROOT, AashtoRule.FILLET_ROOT, ONE),
                row("6.1", Messages.US_GUSSET, Drawing.ROUNDED_GUSSET, AashtoRule.GUSSET, ONE),
                row("6.2", Messages.US_GUSSET_EQUAL, Drawing.ROUNDED_GUSSET, AashtoRule.EQUAL_GUSSET, ONE),
                row("6.3", Messages.US_GUSSET_UNEQUAL, Drawing.ROUNDED_GUSSET, AashtoRule.UNEQUAL_GUSSET, ONE),
                row("7.1", Messages.US_ATTACHMENT, Drawing.LONGITUDINAL, AashtoRule.ATTACHMENT, TWO),
                row("7.2", Messages.US_ANGLE, Drawing.ANGLE_ON_GUSSET, new Fixed("E'"), MEMORY));
    }

    private static List<Detail> decksAndStuds() {
        return List.of(
                row("8.1", Messages.US_RIB_DECK, Drawing.TROUGH_TO_DECK, new Fixed("C"), MEMORY)
                        .warning(Messages.LOADING_IS_LOCAL),
                row("8.2, 8.4", Messages.US_RIB_SPLICE, Drawing.TROUGH_SPLICE, new Fixed("D"), MEMORY),
                row("8.3", Messages.US_RIB_BOLTED, Drawing.DOUBLE_LAP, new Fixed("B"), MEMORY),
                row("8.5, 8.6, 8.8, 8.9", Messages.US_RIB_BEAM, Drawing.TROUGH_THROUGH, new Fixed("C"), MEMORY)
                        .warning(Messages.LOADING_IS_LOCAL),
                row("8.7", Messages.US_RIB_CUT_OUT, Drawing.CUT_OUT, new Fixed("A"), MEMORY)
                        .warning(Messages.LOADING_IS_LOCAL),
                row("9.1", Messages.US_UNDER_STUD, Drawing.UNDER_STUD, new Fixed("C"), TWO),
                row("9.2", Messages.US_STUD_SHEAR, Drawing.STUD_IN_SHEAR, new Fixed("1040"), TWO)
                        .on(Family.AASHTO_STUD)
                        .warning(Messages.LOADING_IS_SHEAR, Messages.US_STUD_IS_OF_10TH_EDITION));
    }

    private static Row row(String numbers, Messages words, Drawing drawing, Rule rule, Evidence support) {
        List<String> ids = new ArrayList<>();
        for (String number : numbers.split(", ")) {
            ids.add("aashto-" + number);
        }
        String reference = CONFIRMED_NUMBERS.contains(numbers)
                ? Messages.US_REFERENCE.text(numbers)
                : Messages.US_REFERENCE_UNCONFIRMED.text(numbers);
        return new Row(List.copyOf(ids), reference, words, drawing, Family.AASHTO, rule, support, List.of());
    }
}
