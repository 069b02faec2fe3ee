package org.beachmark.io;

import java.util.List;
import org.beachmark.io.TableWriter.Wording;
import org.junit.jupiter.api.Test;

/** As {@link AnyWordingTest}, for a power spectral density. */
class PsdWordingTest extends OnWordings {
    @Test
    void aPsdGivesItsDamage() {
        // The narrow band on the line N = 2e6 (80/Δσ)³, with m0 = 315 MPa² and m2 = 18331.875 MPa² Hz².
        double damage = 86_400
                * Math.sqrt(18_331.875 / 315)
                * Math.pow(8 * 315, 1.5)
                * 0.75
                * Math.sqrt(Math.PI)
                / (2e6 * Math.pow(80, 3));
        double turn = 2 * Math.PI;
        tryAll(writer -> {
            Wording frequency = writer.any(Wording.of(x -> x, "Frequency", "f", "Freq.", "Frequenz", "周波数"));
            Wording omega = writer.any(Wording.of(x -> x, "omega", "ω", "Angular frequency", "Kreisfrequenz"));
            List<Wording> axes = List.of(
                    frequency.in("Hz", 1),
                    frequency.in("kHz", 1000),
                    frequency.in("rpm", 1.0 / 60),
                    omega.in("rad/s", 1 / turn),
                    writer.any(Wording.of(x -> 1 / x, "Period", "周期")).in("s", 1));
            int axis = writer.any(List.of(0, 1, 2, 3, 4));
            writer.add(axes.get(axis), 0.5, 2, 5, 20);
            String name =
                    writer.any(List.of("PSD", "G", "Stress PSD", "Spectral density", "Leistungsdichte", "パワースペクトル密度"));
            Wording power = Wording.of(x -> x, name).get(0);
            List<Wording> perHertz = List.of(
                    power.in("MPa²/Hz", 1),
                    power.in("MPa^2/Hz", 1),
                    power.in("(N/mm2)^2/Hz", 1),
                    power.in("Pa²/Hz", 1e-12),
                    power.in("ksi²/Hz", Math.pow(6.894757293168361, 2)),
                    Wording.of(Math::sqrt, name).get(0).in("MPa/√Hz", 1));
            List<Wording> perRadian = List.of(power.in("MPa²·s/rad", turn), power.in("MPa2/(rad/s)", turn));
            // A density that disagrees with its axis is warned of. Periods go with either.
            boolean radians = axis == 3 || axis == 4 && writer.any(List.of(true, false));
            writer.add(writer.any(radians ? perRadian : perHertz), 0, 60, 20, 0);
            return new Way(
                    "damage curve=custom strength=80 slope=3 service-life=1day loading=psd"
                            + " simulated-records=0 spectralMethod=narrow-band",
                    "damage",
                    damage);
        });
    }
}
