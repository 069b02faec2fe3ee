package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which people keep crack readings. With m = 3, N goes with 1/√a0 − 1/√a: 4 to 16 mm take 1e6 cycles. */
class ReadingKindsTest extends OnTable {
    private static final String FIT = "crack-growth-fit geometry=constant Y=1 range=100 ";
    private static final double[] SIZES = {4, 5, 6.25, 8, 10, 12.5, 16};

    /** A row for each size, in which A stands for it, D for twice it, N for its cycles and M for their millions. */
    private static String rows(String form) {
        return Arrays.stream(SIZES)
                .mapToObj(size -> {
                    long cycles = Math.round(4e6 * (0.5 - 1 / Math.sqrt(size)));
                    return " / "
                            + form.replace("A", "" + size)
                                    .replace("D", "" + 2 * size)
                                    .replace("N", "" + cycles)
                                    .replace("M", "" + cycles / 1e6);
                })
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N,a (mm),a/W                     | N,A,0.1   | ''            | -
            N,2a (mm)                        | N,D       | ''            | -
            N (10^6),a                       | M,A       | ''            | -
            N,a                              | M,A       | cycle-factor=1e6 | -
            N,a (mm),2a (mm)                 | N,A,D     | ''            | -
            # lengths in inches / N,a        | N,A       | ''            | in inches
            N,Crack length from notch        | N,A       | ''            | does not say so
            N,Crack length tip to tip        | N,A       | ''            | whole length
            N,Δa (mm)                        | N,A       | size-column=2 | growth or increments
            N,a,c                            | N,A,D     | ''            | -
            N,a left,a right,a mean          | N,D,D,A   | ''            | -
            a1,N1,a2,N2                      | A,N,A,N   | ''            | -
            x,y                              | A,N       | size-column=x cycles-column=2 | -
            N,a,Stress range (MPa)           | N,A,100   | ''            | -
            N,a,Stress range (MPa)           | N,A,160   | ''            | was 160 MPa
            N,a / -9000,4                    | N,A       | ''            | has not grown
            N,a / -9000,                     | N,A       | ''            | line 2 is left out
            N,Total crack length             | N,A       | ''            | whole length
            """)
    void eachGivesItsLife(String header, String form, String inputs, String doubt) {
        Answer answer = answer(FIT + inputs + table(header + rows(form)));
        assertClose(1e6, answer.value("life"), 0.01);
        assertDoubt(doubt, answer);
    }

    @Test
    void specimensAreToldApartByTheirColumn() {
        String file = table("Specimen No,N,a,Δσ" + rows("1,N,A,100") + rows("2,N,A,160"));
        assertDoubt("runs from 100 to 160", answer(FIT + file));
        assertDoubt("-", answer(FIT + "specimens=1" + file));
        file = table("Path,N,a" + rows("1,N,A") + rows("2,N,A"));
        assertRefused(FIT + file, "line 9", "specimen-column");
        assertClose(1e6, answer(FIT + "specimen-column=Path" + file).value("life"), 0.01);
    }

    @Test
    void whatIsAmbiguousNamesTheInputThatSettlesIt() {
        assertRefused(FIT + table("N,a front,a back" + rows("N,A,A")), ", size-column:", "several columns");
        assertRefused(FIT + table("N,Crack depth,Crack length" + rows("N,A,D")), ", size-column:", "several columns");
        assertRefused(FIT + table("N,a" + rows("M,A")), ", cycle-factor:", "fractions of a cycle");
    }

    @Test
    void smallSizesWithoutAUnitAreDoubted() {
        assertDoubt("is read as mm", answer(FIT + table("N,a / 0,0.3 / 4000,0.4 / 7000,0.5 / 9000,0.6 / 10500,0.7")));
    }
}
