package org.beachmark.app.tests;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** The tutorial's two walks, by the window alone, with the figures that it gives. */
class TutorialTest extends InWindow {
    private static void type(String... labelsAndTexts) {
        for (int i = 0; i < labelsAndTexts.length; i += 2) {
            user.type(labelsAndTexts[i], labelsAndTexts[i + 1]);
        }
    }

    @Test
    void fromAGirderAndItsTraffic() throws IOException, InterruptedException {
        copyExample("three-span-girder");
        user.menu("File", "New Study", "Damage check");
        user.select("Detail");
        user.choose("Design curve", "From the catalogue of details");
        user.beside("Detail", "Search the catalogue");
        user.sees("Details found");
        user.type("Search", "longitudinal attachment");
        user.sees("table 8.4, no. 1.");
        user.click("OK");
        user.type("Attachment length L", "250");
        user.select("Traffic");
        user.choose("Kind of loading", "Traffic on an influence line");
        user.choose("Load model", "FLM4, medium distance");
        type("Vehicles a year Nobs", "3e5", "Spans", "25m, 40m, 25m", "Place of the detail x", "15 m");
        type("Section modulus W", "54000 cm3", "Factor on the line", "0.75");
        type("Age a", "30 years", "Growth of the traffic g", "1%");
        user.run("10.1 years are left");
        assertShown(true, "0.708");

        user.tool("Add", "Structure");
        user.copy(Files.readString(folder.resolve("girder-details.csv")).replaceFirst("#.*\\R", ""));
        user.tool("Paste table");
        user.run("Failing: 11 of the 300");
    }

    @Test
    void fromAStrainRecord() throws IOException, InterruptedException {
        copyExample("welded-girder");
        user.menu("File", "New Study", "Weld life");
        user.type("Initial crack size a0", "2");
        user.select("Traffic");
        user.choose("Kind of loading", "Measured record");
        type(
                "Record",
                folder.resolve("girder-strain.csv").toString(),
                "Young's modulus E",
                "210 GPa",
                "Duration",
                "30 min");
        user.run("121 years");

        user.select("Life");
        user.beside("Initial crack size a0", "Make");
        type("Mean 1", "1", "Standard deviation 1", "40%");
        user.select("Steel");
        user.beside("Paris coefficient C", "Make");
        type("Standard deviation 2", "40%", "Must be at least", "50 years");
        user.run("β = 3.19");

        user.choose("Question", "Inspection plan");
        type("Service life", "100", "Target index β", "3.3", "Its size s", "2");
        user.run("To hold β = 3.3, inspect in year");

        user.choose("Inspect", "At the best interval");
        user.choose("Add an entry", "Inspected, nothing found");
        user.act(() -> Cells.open((Table) user.field("Entries"), 0, 0).setText("20"));
        user.run("That holds a whole-life β of 3.3");
    }
}
