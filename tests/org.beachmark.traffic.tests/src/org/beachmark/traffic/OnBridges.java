package org.beachmark.traffic;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;

/** The lines of the reference table, on category 80 with γMf = 1.35. */
abstract class OnBridges extends OnRuntime {
    static final String A = "spans=20m at=10m section-modulus=40000cm3 ";
    static final String B = "spans=30m,30m at=12m section-modulus=60000cm3 ";
    static final String C = "spans=30m,30m at=30m section-modulus=30000cm3 ";
    static final String S = "spans=4m at=2m section-modulus=4000cm3 ";
    static final String V = "spans=20m at=10m effect=shear section-area=8000mm2 ";

    static final String CURVE = "curve=en1993 category=80 gamma-Mf=1.35 loading=traffic ";
    static final String DAMAGE = "damage " + CURVE;
    static final String FLM4 = "traffic=flm4-long vehicles-per-year=5e5 service-life=100years ";
    static final String CRACK =
            "crack-growth-life a0=2 af=16 geometry=penny growthLaw=paris C=4e-12 m=3 loading=traffic ";
    static final double KSI = 6.894757293168361;

    static String line(String name) {
        return Map.of("A", A, "B", B, "C", C, "S", S, "V", V).get(name);
    }

    /** The kNm, or kN, that give 1 MPa on a line. */
    static double effectPerMpa(String name) {
        return Map.of("A", 40, "B", 60, "C", 30, "S", 4, "V", 8).get(name);
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.strip().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    double damage(String inputs) {
        return answer(DAMAGE + inputs).value("damage");
    }

    /** Each cycle's range in a table by range, the largest first, of a run that has one pass of its vehicles. */
    static double[] ranges(Answer answer, double passes, double least) {
        double[] ranges = answer.column("ranges", "range");
        double[] cycles = answer.column("ranges", "cycles");
        return IntStream.range(0, ranges.length)
                .filter(i -> ranges[i] > least)
                .mapToObj(i -> DoubleStream.generate(() -> ranges[i]).limit(Math.round(cycles[i] / passes)))
                .flatMapToDouble(same -> same)
                .toArray();
    }
}
