package org.beachmark.cli.internal.help;

import java.util.List;
import java.util.Map;

/** What each command's short help holds: an example that runs in the examples' folder, and its common flags. */
final class Pages {
    /** Some flags under a heading, by their names without the dashes. */
    record Section(String heading, List<String> flags) {}

    /** The commands of the example run one after the other. */
    record Page(List<String> example, List<Section> sections) {}

    static final Section OUTPUT = section(Messages.OUTPUT, "json", "report", "csv", "xlsx", "save");

    private static final Section LOADING = section(
            Messages.LOADING,
            "range",
            "beta",
            "max-range",
            "levels",
            "spectrum",
            "history",
            "psd",
            "modulus",
            "cycle-rate");
    private static final Section TRAFFIC = section(
            Messages.TRAFFIC,
            "spans",
            "at",
            "influence",
            "section-modulus",
            "traffic",
            "vehicles",
            "vehicles-per-year");
    private static final Section CURVE = section(Messages.CURVE, "curve", "gamma-Mf", "plate-thickness");

    private static final Page LIFE = page(
            "  beachmark life --a0 2 --af 16 --C 4e-12 --threshold 3 --beta 2,5 --max-range 100",
            section(Messages.CRACK, "estimate", "a0", "af", "measured-size"),
            section(Messages.GROWTH_LAW, "law", "C", "m", "threshold"),
            section(Messages.GEOMETRY, "geometry", "joint-type", "thickness", "width"),
            LOADING);

    private static final Map<String, Page> BY_COMMAND = Map.ofEntries(
            Map.entry("", page("  beachmark damage --curve en1993:80 --levels '100,1e5; 50,2e6'")),
            Map.entry(
                    "count",
                    page(
                            "  beachmark count girder-strain.csv --modulus 210GPa",
                            section(Messages.RECORD, "column", "scale", "modulus", "unit", "time-column", "where"),
                            section(
                                    Messages.COUNTING,
                                    "residue",
                                    "slope",
                                    "bin-width",
                                    "gate",
                                    "save-count",
                                    "master"))),
            Map.entry("life", LIFE),
            Map.entry(
                    "assess",
                    page(
                            "  beachmark assess --geometry centre --width 500 --size 5 --membrane-stress 200"
                                    + " --residual-stress 355"
                                    + " --yield-strength 355 --tensile-strength 490 --toughness 120",
                            section(Messages.FLAW, "size", "membrane-stress", "bending-stress", "residual-stress"),
                            section(
                                    Messages.STEEL,
                                    "yield-strength",
                                    "tensile-strength",
                                    "toughness",
                                    "ctod",
                                    "j-integral",
                                    "charpy"),
                            section(Messages.GEOMETRY, "geometry", "joint-type", "thickness", "width", "aspect"))),
            Map.entry(
                    "damage",
                    page(
                            "  beachmark damage --curve en1993:80 --gamma-Mf 1.15 --levels '100,1e5; 50,2e6'",
                            CURVE,
                            section(Messages.SERVICE, "rule", "cycles", "service-life"),
                            LOADING,
                            TRAFFIC)),
            Map.entry(
                    "campaign",
                    page(
                            "  beachmark campaign 'railway-week-*.csv' --curve en1993:71 --modulus 210GPa",
                            section(
                                    Messages.RECORD,
                                    "store",
                                    "column",
                                    "modulus",
                                    "scale",
                                    "gate",
                                    "time-zone",
                                    "master"),
                            CURVE,
                            section(Messages.SERVICE, "rule", "period", "age"))),
            Map.entry(
                    "check",
                    page(
                            "  beachmark check --code aashto --curve aashto:E --spans 20m --at 10m"
                                    + " --section-modulus 40000cm3 --adtt 1000",
                            section(Messages.CODE, "code", "service-life", "adtt", "distribution-factor", "age"),
                            CURVE,
                            TRAFFIC)),
            Map.entry("curves", page("  beachmark curves")),
            Map.entry(
                    "details",
                    new Page(
                            List.of(
                                    "  beachmark details cover plate",
                                    "  beachmark details 8.4/1 --attachment-length 120mm"),
                            List.of(section(
                                    Messages.DIMENSIONS,
                                    "attachment-length",
                                    "toe-to-toe",
                                    "plate-thickness",
                                    "attachment-thickness",
                                    "transition-radius")))),
            Map.entry(
                    "bolt",
                    page(
                            "  beachmark bolt --load 400 --pretension 100 --slip 0.4 --bolts 4 --first-row 2"
                                    + " --thickness 19 --diameter 22 --hole 24.5 --width 200",
                            section(Messages.LOADING, "load", "nominal"),
                            section(
                                    Messages.JOINT,
                                    "pretension",
                                    "slip",
                                    "alpha",
                                    "bolts",
                                    "first-row",
                                    "thickness",
                                    "diameter",
                                    "hole",
                                    "width"))),
            Map.entry(
                    "fit",
                    page(
                            "  beachmark fit weld-tests.csv --method likelihood",
                            section(Messages.FIT, "method", "slope", "basis", "by"),
                            section(Messages.SPECIMENS, "where", "stress-column", "cycles-column", "runout-column"))),
            Map.entry(
                    "calibrate",
                    page(
                            "  beachmark calibrate crack-readings.csv --geometry centre --width 150 --range 90",
                            section(Messages.SPECIMENS, "range", "geometry", "width", "thickness"),
                            section(Messages.FIT, "method", "specimens", "check"))),
            Map.entry(
                    "plastic",
                    page(
                            "  beachmark plastic --r 2 --damping 0.05 --cycles 1e4",
                            section(
                                    Messages.OSCILLATOR,
                                    "oscillator",
                                    "r",
                                    "damping",
                                    "cycles",
                                    "b",
                                    "na",
                                    "dcr",
                                    "dcr-cov"),
                            section(
                                    Messages.GROUND_MOTION,
                                    "record",
                                    "period",
                                    "strength-ratio",
                                    "yield-displacement"))),
            Map.entry(
                    "reliability",
                    page(
                            "  beachmark reliability --var 'R=lognormal(300,30)' --var 'S=gumbel(150,20%)'"
                                    + " --limit-state 'R - S'",
                            section(Messages.LIMIT_STATE, "var", "correlation", "limit-state"),
                            section(Messages.METHOD, "method", "samples", "target-cov", "seed"))),
            Map.entry(
                    "plan",
                    page(
                            "  beachmark plan --geometry constant --Y 1.12 --a0 0.15 --af 20 --C 8e-12 --range 25"
                                    + " --cycle-rate 1e6/year --random 'a0=lognormal(0.15,66%)'"
                                    + " --random 'stress-factor=lognormal(1,20%)' --years 40 --pod-size 2"
                                    + " --interval best --costs 1,20,2000",
                            section(Messages.JOINT_OF_PLAN, "random", "structure", "shared"),
                            section(Messages.SCHEDULE, "years", "interval", "annual-limit", "dates", "target-beta"),
                            section(Messages.INSPECTION, "pod-size", "sizing-error", "misses", "log"),
                            section(Messages.REPAIR, "repair", "repair-size", "costs", "discount"))),
            Map.entry(
                    "structure",
                    page(
                            "  beachmark structure four-details.csv --spans 25m,40m,25m --traffic flm4-long"
                                    + " --vehicles-per-year 5e5 --service-life 100years",
                            section(Messages.TABLE, "analysis", "notes", "master"),
                            CURVE,
                            section(Messages.SERVICE, "service-life"),
                            TRAFFIC)),
            Map.entry("run", page("  beachmark run welded-girder.beachmark --report report.html")),
            Map.entry("gui", page("  beachmark gui welded-girder.beachmark")),
            Map.entry(
                    "plugin",
                    new Page(
                            List.of(
                                    "  beachmark plugin new --kind damage-rule myrule",
                                    "  beachmark plugin build myrule",
                                    "  beachmark plugin install myrule/com.example.myrule.jar",
                                    "  beachmark plugin list",
                                    "  beachmark plugin remove com.example.myrule"),
                            List.of(section(Messages.OUTPUT, "kind", "id")))));

    private Pages() {}

    /** The page of a command, which its own commands share; that of "" is the program's. */
    static Page of(String command) {
        return BY_COMMAND.getOrDefault(command, new Page(List.of(), List.of()));
    }

    private static Page page(String example, Section... sections) {
        return new Page(List.of(example), List.of(sections));
    }

    private static Section section(Messages heading, String... flags) {
        return new Section(heading.text(), List.of(flags));
    }
}
