package org.beachmark.fracture.internal.laws;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;

/** Published one-stage laws for structural steel. */
public final class SteelPresets implements GrowthLaw {
    /** C as its source gives it, and the threshold in MPa√m. A preset is confirmed if a secondary source has it. */
    private record Preset(
            String id,
            double c,
            String units,
            double m,
            double threshold,
            String source,
            boolean confirmed,
            Form form) {}

    /** How the rate falls to the threshold. */
    private enum Form {
        PARIS,
        JSSC
    }

    private static final List<Preset> PRESETS = List.of(
            new Preset(
                    "bs7910-air",
                    5.21e-13,
                    "N-mm",
                    3,
                    63 * Constants.N_MM,
                    Messages.BS_SIMPLIFIED_LAW_IN_AIR_UPPER.text(),
                    true,
                    Form.PARIS),
            new Preset(
                    "bs7910-marine",
                    2.3e-12,
                    "N-mm",
                    3,
                    0,
                    Messages.BS_SIMPLIFIED_LAW_FOR_FREE.text(),
                    true,
                    Form.PARIS),
            new Preset("jssc-mean", 1.5e-11, "SI", 2.75, 2.9, Messages.JSSC_MEAN_CURVE.text(), false, Form.JSSC),
            new Preset(
                    "jssc-conservative",
                    2.7e-11,
                    "SI",
                    2.75,
                    2.0,
                    Messages.JSSC_CONSERVATIVE_CURVE.text(),
                    false,
                    Form.JSSC),
            new Preset(
                    "iiw",
                    5.21e-13,
                    "N-mm",
                    3,
                    63 * Constants.N_MM,
                    Messages.IIW_CHARACTERISTIC_CURVE_AT_HIGH.text(),
                    false,
                    Form.PARIS),
            new Preset(
                    "barsom", 3.6e-10, "US", 3, 0, Messages.BARSOM_LAW_FOR_FERRITE_PEARLITE.text(), true, Form.PARIS),
            new Preset(
                    "hirt-fisher",
                    2.05e-10,
                    "US",
                    3,
                    0,
                    Messages.HIRT_AND_FISHER_MEAN_FOR_WELDED.text(),
                    false,
                    Form.PARIS));

    private static final Parameter<String> PRESET = Parameter.of(
                    "preset",
                    Messages.PRESET_LABEL.text(),
                    new ChoiceType(PRESETS.stream().map(Preset::id).toList()),
                    Messages.PRESET_HELP.text())
            .withOptionLabels(
                    Messages.OPTION_PRESET_BS_AIR.text(),
                    Messages.OPTION_PRESET_BS_MARINE.text(),
                    Messages.OPTION_PRESET_JSSC_MEAN.text(),
                    Messages.OPTION_PRESET_JSSC_CONSERVATIVE.text(),
                    Messages.OPTION_PRESET_IIW.text(),
                    Messages.OPTION_PRESET_BARSOM.text(),
                    Messages.OPTION_PRESET_HIRT.text());

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PRESET, Constants.C_FACTOR);
    }

    @Override
    public GrowthCurve create(Context context) {
        String id = context.values().get(PRESET);
        Preset preset =
                PRESETS.stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
        Paris paris = new Paris(
                context.values().get(Constants.C_FACTOR) * preset.c() * Constants.toSi(preset.units(), preset.m()),
                preset.m(),
                preset.threshold());
        if (!preset.confirmed()) {
            context.warn(Messages.CONSTANTS_OF_ARE_UNVERIFIED_THEY.text(preset.source()));
        }
        boolean jssc = preset.form() == Form.JSSC;
        return Constants.explained(
                jssc ? new JsscLaw.Curve(paris) : paris,
                jssc ? JsscLaw.FORMULA : Messages.DA_DN_C_M_FOR_OTHERWISE.text(),
                () -> Messages.C_M_CYCLE_M_MPA_M.fill(paris.c(), paris.m(), paris.threshold()),
                (preset.confirmed() ? Messages.FROM_SECONDARY_SOURCES_AND_NOT : Messages.UNVERIFIED)
                        .text(preset.source()),
                context);
    }
}
