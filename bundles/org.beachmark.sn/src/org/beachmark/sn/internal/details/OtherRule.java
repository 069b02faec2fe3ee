package org.beachmark.sn.internal.details;

import static org.beachmark.sn.internal.details.Dimensions.HIGH_BEARING;
import static org.beachmark.sn.internal.details.Dimensions.LENGTH;

import java.util.List;
import org.beachmark.core.parameters.Parameter;

/** The rows for rivets and of the JSSC recommendations that go by dimensions, in mm. */
enum OtherRule implements Rule {
    RIVETED_DOUBLE_LAP("90, 80", Messages.RULE_RIVETED_DOUBLE_LAP, HIGH_BEARING),
    JSSC_GUSSET("F, G", Messages.RULE_JSSC_GUSSET, LENGTH),
    JSSC_COVER_PLATE("F, G", Messages.RULE_JSSC_COVER_PLATE, LENGTH);

    private final String categories;
    private final Messages wording;
    private final List<Parameter<?>> dimensions;

    OtherRule(String categories, Messages wording, Parameter<?>... dimensions) {
        this.categories = categories;
        this.wording = wording;
        this.dimensions = List.of(dimensions);
    }

    @Override
    public String categories() {
        return categories;
    }

    @Override
    public List<Parameter<?>> dimensions() {
        return dimensions;
    }

    @Override
    public String wording() {
        return wording.text();
    }

    @Override
    public Grade grade(Given given) {
        return new Grade(
                switch (this) {
                    case RIVETED_DOUBLE_LAP ->
                        given.orWorst(HIGH_BEARING, "yes").equals("yes") ? "80" : "90";
                    case JSSC_GUSSET -> given.orLarge(LENGTH) <= 100 ? "F" : "G";
                    case JSSC_COVER_PLATE -> given.orLarge(LENGTH) <= 300 ? "F" : "G";
                });
    }
}
