package org.example.details;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.extensions.DetailCatalogue;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Sketch.Kind;
import org.beachmark.core.results.Sketch.Mark;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.sn.damage.DesignCurves;

/** The details that a bridge's owner might add to those of the standards. The one here is synthetic. */
public final class OwnerDetails implements DetailCatalogue {
    @Override
    public List<Detail> details() {
        return List.of(new TackWeld());
    }

    private record TackWeld() implements Detail {
        private static final Parameter<Double> LENGTH = Parameter.of(
                        "tack-length", "Tack length", NumberType.positive(Dimension.LENGTH), "Along the stress.")
                .withSymbol("L");

        @Override
        public List<String> ids() {
            return List.of("owner-tack");
        }

        @Override
        public String title() {
            return "Tack weld left on a flange";
        }

        @Override
        public String keywords() {
            return "temporary erection stray";
        }

        @Override
        public String reference() {
            return "An example of an owner's rules";
        }

        @Override
        public String categories() {
            return "71, 56";
        }

        @Override
        public String evidence() {
            return "nothing: it is synthetic";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(LENGTH);
        }

        @Override
        public Sketch sketch() {
            List<Mark> marks = List.of(
                    new Mark(Kind.PLATE, 30, 40, 170, 56, ""),
                    new Mark(Kind.WELD, 100, 34, 80, 40, ""),
                    new Mark(Kind.WELD, 100, 34, 120, 40, ""),
                    new Mark(Kind.CRACK, 121, 40, 121, 50, ""),
                    new Mark(Kind.DIMENSION, 80, 24, 120, 24, "L"),
                    new Mark(Kind.ARROW, 178, 48, 198, 48, "Δσ"));
            return new Sketch("Tack weld", 200, 80, marks, title());
        }

        @Override
        public Rating rate(Context context) {
            int category = context.values().get(LENGTH) <= 50 ? 71 : 56;
            context.warn("The tack weld's categories are synthetic, and only show how a plug-in adds a detail.");
            context.step(new Step("Category", "L ≤ 50 mm: 71; else 56", String.valueOf(category), reference()));
            return new Rating(String.valueOf(category), DesignCurves.en1993(category), 1);
        }
    }
}
