package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.runtime.internal.CurveListing;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standards' curves, against lives and limits worked by hand. */
class DesignCurveTest extends OnRuntime {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en1993 category=80 gamma-Mf=1.15 gamma-Ff=1.1 | 100     | 505858.0
        en1993 category=80 plate-thickness=50         | 100     | 675588.1
        en1993 category=80 plate-thickness=12         | 100     | 1024000
        en1993-shear category=80                      | 50      | 20971520
        aashto category=C                             | 10.5ksi | 3800885.4
        iiw category=80                               | 40      | 313964014
        iiw category=80 rule=haibach                  | 40      | 21887692
        iiw category=160                              | 200     | 655360
        iiw category=160 gamma-Mf=1.25                | 256     | 62500
        dnv category=D                                | 100     | 1458814.3
        dnv category=D                                | 40      | 39418495
        dnv category=D environment=cathodic           | 100     | 580764.42
        dnv category=F environment=free-corrosion     | 20      | 29847641
        dnv category=B1                               | 200     | 818238.70
        jssc category=D plate-thickness=50            | 100     | 1189207.1
        custom strength=100 knees=2e6,5               | 50      | 64000000
        """)
    void eachCurveGivesItsLife(String curve, String range, double life) {
        assertClose(
                life,
                answer("damage curve=" + curve + " loading=constant range=" + range)
                        .value("life"),
                1e-6);
    }

    @Test
    void theListingHasEveryStandard() {
        Answer answer = new Answer(CurveListing.of(catalog()).result());
        assertArrayEquals(
                new double[] {160.0, 125.3, 100.0, 89.7, 89.7, 71.2, 56.5, 40.0},
                answer.column("aashto", "strength"),
                0.05);
        assertArrayEquals(
                new double[] {
                    106.97, 93.59, 73.10, 65.50, 58.48, 52.63, 46.78, 41.52, 36.84, 32.75, 29.24, 26.32, 23.39, 21.05
                },
                answer.column("dnv", "fatigueLimit"),
                0.03);
        assertEquals(32.38, answer.column("en1993", "cutOff")[6], 0.005);
        assertEquals(46.78, answer.column("iiw", "fatigueLimit")[6], 0.005);
        assertEquals(10, answer.column("jssc", "strength").length);
    }
}
