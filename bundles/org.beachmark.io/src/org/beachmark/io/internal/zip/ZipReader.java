package org.beachmark.io.internal.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.arrays.Hdf5Reader;
import org.beachmark.io.internal.arrays.MatReader;
import org.beachmark.io.internal.campbell.TobReader;
import org.beachmark.io.internal.catman.CatmanBinReader;
import org.beachmark.io.internal.imc.ImcReader;
import org.beachmark.io.internal.instruments.At2Reader;
import org.beachmark.io.internal.instruments.CatmanReader;
import org.beachmark.io.internal.instruments.KnetReader;
import org.beachmark.io.internal.instruments.LvmReader;
import org.beachmark.io.internal.instruments.Rpc3Reader;
import org.beachmark.io.internal.instruments.Toa5Reader;
import org.beachmark.io.internal.parquet.ParquetReader;
import org.beachmark.io.internal.streams.PackedReader;
import org.beachmark.io.internal.streams.Unpacking;
import org.beachmark.io.internal.tdms.TdmsReader;
import org.beachmark.io.internal.text.DelimitedReader;
import org.beachmark.io.internal.uff.UffReader;

/** A zip, read in the format of the member that the user picks. */
public final class ZipReader implements TableReader {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Never certain, since a workbook or a plug-in's format may be a zip too. */
    @Override
    public Fit fit(Path file) throws IOException {
        return Unpacking.isZip(file) ? Fit.POSSIBLE : Fit.NO;
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        byte[] start = Unpacking.startOfMember(file, name, context);
        for (PackedReader reader : readers()) {
            if (reader.isMarked(start)) {
                return reader.open(file, name, context);
            }
        }
        return new DelimitedReader().open(file, name, context);
    }

    private static List<PackedReader> readers() {
        return List.of(
                new Toa5Reader(),
                new CatmanReader(),
                new LvmReader(),
                new TdmsReader(),
                new Rpc3Reader(),
                new UffReader(),
                new At2Reader(),
                new KnetReader(),
                new CatmanBinReader(),
                new TobReader(),
                new ImcReader(),
                new MatReader(),
                new Hdf5Reader(),
                new ParquetReader());
    }
}
