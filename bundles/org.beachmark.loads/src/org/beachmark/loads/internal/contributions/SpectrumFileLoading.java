package org.beachmark.loads.internal.contributions;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.spectrumfiles.SpectrumFile;

/** A spectrum from a file. */
public final class SpectrumFileLoading implements LoadingType, FileReading {
    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        SpectrumFile.SOURCE,
                        List.<Parameter<?>>of(CycleRate.DURATION, CycleRate.RATE),
                        SpectrumFile.ROLES)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public StressCycles create(Context context) {
        SpectrumFile file = SpectrumFile.read(context);
        StressCycles cycles = CycleRate.block(file.levels(), file.period(), context);
        file.period().ifPresent(period -> {
            double own = cycles.blockCycles().orElseThrow() / period;
            if (Math.abs(cycles.cycleRate().orElse(own) - own) > 0.01 * own) {
                context.warn(Messages.PERIOD_IS_REPLACED.text(Dimension.TIME.text(period)));
            }
        });
        return cycles;
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return Stream.concat(SpectrumFile.SOURCE.stream(), SpectrumFile.ROLES.stream())
                .toList();
    }

    @Override
    public void readFile(Context context) {
        SpectrumFile.read(context);
    }
}
