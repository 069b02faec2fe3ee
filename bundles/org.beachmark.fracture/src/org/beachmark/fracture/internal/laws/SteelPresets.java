package org.beachmark.fracture.internal.laws;

import java.util.List;
import org.beachmark.core.Numbers;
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
                    "BS 7910's simplified law in air, an upper bound",
                    true,
                    Form.PARIS),
            new Preset(
                    "bs7910-marine",
                    2.3e-12,
                    "N-mm",
                    3,
                    0,
                    "BS 7910's simplified law for free corrosion in sea water",
                    true,
                    Form.PARIS),
            new Preset("jssc-mean", 1.5e-11, "SI", 2.75, 2.9, "JSSC's mean curve", false, Form.JSSC),
            new Preset("jssc-conservative", 2.7e-11, "SI", 2.75, 2.0, "JSSC's conservative curve", false, Form.JSSC),
            new Preset(
                    "iiw",
                    5.21e-13,
                    "N-mm",
                    3,
                    63 * Constants.N_MM,
                    "IIW's characteristic curve, at high R",
                    false,
                    Form.PARIS),
            new Preset("barsom", 3.6e-10, "US", 3, 0, "Barsom's law for ferrite-pearlite steels", true, Form.PARIS),
            new Preset(
                    "hirt-fisher",
                    2.05e-10,
                    "US",
                    3,
                    0,
                    "Hirt and Fisher's mean for welded beams (1973)",
                    false,
                    Form.PARIS));

    private static final Parameter<String> PRESET = Parameter.of(
            "preset",
            "Published law",
            new ChoiceType(PRESETS.stream().map(Preset::id).toList()),
            "The working gives its constants and its source.");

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
            context.warn("The constants of " + preset.source()
                    + " are unverified: they were checked against no source. Check them, then enter"
                    + " them as a law of your own.");
        }
        boolean jssc = preset.form() == Form.JSSC;
        return Constants.explained(
                jssc ? new JsscLaw.Curve(paris) : paris,
                jssc ? JsscLaw.FORMULA : "da/dN = C ΔK^m for ΔK > ΔKth, otherwise 0",
                () -> Numbers.fill("C = %s m/cycle, m = %s, ΔKth = %s MPa√m", paris.c(), paris.m(), paris.threshold()),
                preset.source()
                        + (preset.confirmed()
                                ? "; from secondary sources, and not checked against the original"
                                : "; unverified"),
                context);
    }
}
