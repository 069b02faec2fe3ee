package org.beachmark.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.runtime.internal.catalog.Catalog;

/** A small run of each quick command, from which the launcher records the classes that they load. */
final class TrainingRun {
    private static final List<String> COMMANDS = List.of(
            "life --a0 2mm --af 16 --C 4e-12 --threshold 3 --beta 2,5 --max-range 100",
            "life --a0 2 --af 16 --C 4e-12 --range 100 --json",
            "assess --geometry surface --thickness 25 --width 500 --size 5 --membrane-stress 150"
                    + " --residual-stress 355 --yield-strength 355 --tensile-strength 490 --charpy 27",
            "count girder-strain.csv --modulus 210GPa",
            "campaign railway-week-1.csv --curve en1993:71 --modulus 210GPa",
            "count girder-strain.csv --column 2 --json",
            "damage --curve en1993:80 --levels 100,1e5;50,2e6",
            "damage --curve en1993:80 --spectrum girder-spectrum.csv",
            "damage --curve en1993:80 --spans 30m,30m --at 12m --section-modulus 60000cm3 --traffic flm4-long"
                    + " --vehicles-per-year 5e5 --service-life 100years",
            "details 8.4/1 --attachment-length 120",
            "structure four-details.csv --spans 25m,40m,25m --traffic flm4-long --vehicles-per-year 5e5"
                    + " --service-life 100years",
            "plastic --r 2 --damping 0.05 --cycles 1e4",
            "reliability --var R=lognormal(300,30) --var S=gumbel(150,30) --limit-state R-S",
            "reliability --var=R=lognormal(300,30) --var=S=normal(200,30) --limit-state R-2*S --method monte-carlo"
                    + " --samples 1e5 --json",
            "plan --a0 1 --af 16 --C 4e-12 --range 100 --cycle-rate 1e5/year --random a0=lognormal(1,40%) --years 40"
                    + " --pod-size 2 --interval best --costs 1,20,2000 --samples 2000",
            "run bolted-joint.beachmark",
            "run sn-tests.beachmark --json",
            "life --help");

    private TrainingRun() {}

    /** A command that fails says so in the launcher's log, and only leaves some classes out. */
    static void run(Supplier<Catalog> installed, PrintWriter log) {
        Shell shell = new Shell(
                new PrintWriter(Writer.nullWriter()),
                log,
                Path.of(System.getProperty("beachmark.examples")),
                installed,
                Optional.empty());
        COMMANDS.forEach(command -> shell.execute(command.split(" ")));
    }
}
