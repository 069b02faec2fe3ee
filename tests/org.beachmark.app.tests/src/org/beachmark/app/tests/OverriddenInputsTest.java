package org.beachmark.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** An input that is overridden, random or unused says so at its field, and every bound has its unit. */
class OverriddenInputsTest extends InWindow {
    private static final String A0 = "Initial crack size a0";

    private static void transverseAttachment() {
        user.choose("Joint type", "Transverse attachment or cruciform");
        user.act(() -> {
            List<Text> empty = user.all(Text.class).stream()
                    .filter(text -> Widgets.FAULT.equals(text.getBackground()))
                    .toList();
            List<String> sizes = List.of("12", "8", "20", "400");
            assertEquals(sizes.size(), empty.size(), user.texts());
            IntStream.range(0, sizes.size()).forEach(i -> empty.get(i).setText(sizes.get(i)));
        });
    }

    /** The weld of the template, with a0 and C lognormal at a CoV of 40 %. */
    private static void randomWeld() {
        user.menu("File", "New Study", "Weld life");
        user.beside(A0, "Make");
        user.type("Standard deviation 1", "40%");
        user.select("Steel");
        user.beside("Paris coefficient C", "Make");
        user.type("Standard deviation 2", "40%");
    }

    @Test
    void aNewJointTypeOffersItsCrack() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.select("Weld");
        transverseAttachment();
        user.sees("is used in place of what this joint type proposes");
        user.run("211 years");
        assertShown(true, "Warning:");
        user.click("Take the proposed crack geometry");
        user.run("22.4 years");
        assertShown(false, "is used in place of");
    }

    @Test
    void theProposedCurveKeepsThePartialFactor() throws InterruptedException {
        user.menu("File", "New Study", "Damage check");
        user.select("Detail");
        transverseAttachment();
        user.run("0.955");
        user.click("Take the proposed design curve");
        assertEquals("1.15", user.valueOf("Partial factor on strength γMf"));
        // 36525 days of 20 / 673300 + 180 / 1963000 + 800 / 17280000, on category 80 / 1.15.
        user.run("6.13");
        user.choose("Design curve", "None, or as proposed");
        assertEquals("1.15", user.valueOf("Partial factor on strength γMf"));
        user.type("Thickness for the size effect t", "20");
        user.run("6.13");
        assertShown(false, "but the joint's plate has");
        user.type("Plate thickness t", "80");
        user.run("takes a thickness of 20 mm, but the joint's plate has 80 mm");
    }

    @Test
    void aBoundShowsItsUnitAndTakesYears() throws InterruptedException {
        randomWeld();
        user.sees("give exactly one of \"Must be at least\" and \"Must be at most\"");
        user.type("Must be at least", "100");
        assertEquals("cycles", user.get(() -> {
            List<Control> row =
                    List.of(user.field("Must be at least").getParent().getChildren());
            return ((Label) row.get(row.indexOf(user.field("Must be at least")) + 1)).getText();
        }));
        user.run("100 cycles");
        user.type("Must be at least", "100 years");
        user.run("β = 1.675");
    }

    @Test
    void aCorrelationIsPickedFromTheRandomInputs() throws IOException, InterruptedException {
        randomWeld();
        user.type("Must be at least", "100 years");
        user.act(user::unfold);
        user.click("Add a pair");
        assertEquals("Initial crack size a0", user.valueOf("Pair 1"));
        user.type("Coefficient 1", "0,5");
        user.run("No result");
        user.type("Coefficient 1", "0.5");
        user.run("By FORM");
        assertShown(false, "β = 1.675");
        Path file = folder.resolve("s.beachmark");
        assertTrue(user.get(() -> user.editor().saveTo(file)));
        assertTrue(Files.readString(file).contains(">a0, growthLaw.C, 0.5<"));
    }

    @Test
    void aRandomInputSaysSoAtItsField() throws InterruptedException {
        randomWeld();
        user.choose("Output", "Life in years (years)");
        user.type("Must be at least", "100");
        user.choose("Input 1", "Final crack size af");
        user.choose("Input 1", A0);
        assertEquals("40%", user.valueOf("Standard deviation 1"));
        user.select("Life");
        user.sees("A distribution takes its place in \"Reliability of Life\".");
        user.type(A0, "5");
        user.sees("with a mean of 1 mm. That result does not follow this value.");
        user.select("Reliability of Life");
        user.run("β = 1.675");
        assertShown(true, "5 mm");
    }

    @Test
    void oneLoadFeedsTheStressAndTheLifeOfABoltedJoint() throws InterruptedException {
        user.menu("File", "New Study", "Bolted joint");
        user.select("Gross stress");
        // 800 kN on 200 × 19 mm.
        user.type("Stress range Δσ", "210.526");
        user.run("675.9 MPa");
        user.select("Life");
        // 5e5 / (2e6 (280/676)⁴)
        user.run("cycles is 8.49");
    }

    @Test
    void aDistributionIsEditedByItsFields() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.beside(A0, "Make");
        user.choose("Distribution 1", "Normal");
        user.type("Mean 1", "2");
        // 2 ∓ 1.645 × 0.2
        user.sees("Nine values in ten lie between 1.67 mm and 2.33 mm");
        user.type("Not below 1", "2");
        // Half a normal: 2 + 0.2 √(2/π)
        user.sees("The mean is 2.16 mm");
        user.type("Not below 1", " ");
        user.choose("Distribution 1", "Uniform");
        user.choose("Distribution 1", "Normal");
        assertEquals(0.2, Double.parseDouble(user.valueOf("Standard deviation 1")), 1e-8);
        user.choose("Distribution 1", "Uniform");
        user.type("Lower end 1", " ");
        user.sees("Fill in every field");
        user.type("Lower end 1", "1");
        user.type("Upper end 1", "3");
        user.sees("between 1.1 mm and 2.9 mm");
        user.choose("Distribution 1", "Exponential");
        user.type("Standard deviation 1", "1");
        user.type("Mean 1", "1,5");
        user.sees("a number has a comma");
        user.select("Traffic");
        user.beside("Duration", "Sweep");
        assertEquals("0.5 day", user.valueOf("First value 1"));
    }

    @Test
    void aDistributionStaysTheSameByItsNativeParameters() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.beside(A0, "Make");
        user.type("Mean 1", "0.1 in");
        user.type("Standard deviation 1", "50%");
        String same = "The mean is 2.54 mm, and the standard deviation 1.27 mm";
        user.choose("Given by 1", "μ of ln x · σ of ln x");
        user.sees(same);
        // ln 0.1 − ln(1.25)/2
        assertEquals("-2.414156869 in", user.valueOf("μ of ln x 1"));
        for (String step : List.of(
                "Lognormal: Median · CoV",
                "Gumbel, of maxima: Location · Scale",
                "Weibull: Shape · Scale",
                "Gamma: Shape · Rate",
                "Exponential: Rate · Location",
                "Uniform: Mean · CoV")) {
            user.choose("Distribution 1", step.split(": ")[0]);
            user.choose("Given by 1", step.split(": ")[1]);
            user.sees(same);
        }
        user.choose("Distribution 1", "Beta");
        user.type("Lower end 1", "0 in");
        user.type("Upper end 1", "0.5 in");
        user.choose("Given by 1", "Shape α · Shape β · Lower end · Upper end");
        user.sees(same);
        user.type("Shape β 1", "3");
        // Both shapes are now 3.
        user.sees("The mean is 6.35 mm");
    }

    @Test
    void unusedItemsChoicesAndValuesSaySo() throws InterruptedException {
        user.menu("File", "New Study", "Weld life");
        user.select("Weld");
        user.sees("Used by");
        user.tool("Edit", "Duplicate");
        user.sees("No analysis uses this item");
        user.select("Life");
        user.choose("Estimate", "Mean life of tests");
        assertEquals("1", user.valueOf(A0));
        user.sees("Not used with the other choices");
        user.select("Steel");
        user.sees("No analysis uses this choice");
    }

    @Test
    void theProblemsListADoubtfulValue() throws IOException, InterruptedException {
        user.open(copyExample("welded-girder"));
        user.select("Strain record");
        user.type("Young's modulus E", "210");
        user.sees("Errors: 0. Warnings:");
        user.select("Weld metal");
        user.click("Strain record, Young's modulus");
        assertEquals("210", user.get(() -> ((Text) Display.getCurrent().getFocusControl()).getText()));
    }
}
