package org.beachmark.io.internal.streams;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.beachmark.core.InputException;

/** Formats that are known but not read. The refusal names each, and says how to get a file that is read. */
public final class ForeignFormats {
    /**
     * The first bytes of a format.
     *
     * @param text its characters, each as one byte
     */
    private record Mark(int at, String text, Messages advice, String name) {}

    private static final List<Mark> MARKS = List.of(
            new Mark(0, "MULTI_STREAM_FILE_VER", Messages.IS_DEWESOFT, ""),
            new Mark(0, "MDF     ", Messages.IS_MDF, ""),
            new Mark(0, "UnFinMF ", Messages.IS_MDF, ""),
            new Mark(0, "|imc3,", Messages.IS_IMC3, ""),
            new Mark(0, "\"TOB2\",", Messages.IS_TOB2, ""),
            new Mark(0, "TDSh", Messages.IS_TDMS_INDEX, ""),
            new Mark(0, "\u00d0\u00cf\u0011\u00e0", Messages.IS_XLS, ""),
            new Mark(0, "ARROW1\0", Messages.IS_DATA_FRAME, "Arrow (Feather)"),
            new Mark(0, "\u0093NUMPY", Messages.IS_DATA_FRAME, "NumPy"),
            new Mark(0, "SQLite format 3\0", Messages.IS_DATA_FRAME, "SQLite"),
            new Mark(0, "CDF\u0001", Messages.IS_CLASSIC_NETCDF, ""),
            new Mark(0, "CDF\u0002", Messages.IS_CLASSIC_NETCDF, ""),
            new Mark(0, "CDF\u0005", Messages.IS_CLASSIC_NETCDF, ""),
            new Mark(0, "\u000e\u0003\u0013\u0001", Messages.IS_DATA_FRAME, "HDF4"),
            new Mark(8, "WAVEfmt ", Messages.IS_DATA_FRAME, "WAV"),
            new Mark(0, "7z\u00bc\u00af", Messages.IS_ARCHIVE, "7z"),
            new Mark(0, "Rar!\u001a", Messages.IS_ARCHIVE, "RAR"),
            new Mark(4, "1AY&SY", Messages.IS_ARCHIVE, "bzip2"),
            new Mark(0, "\u00fd7zXZ", Messages.IS_ARCHIVE, "xz"),
            new Mark(0, "(\u00b5/\u00fd", Messages.IS_ARCHIVE, "Zstandard"),
            new Mark(257, "ustar\0", Messages.IS_ARCHIVE, "tar"),
            new Mark(257, "ustar  \0", Messages.IS_ARCHIVE, "tar"),
            new Mark(0, "%PDF-", Messages.IS_PAGE, "PDF"),
            new Mark(0, "\u0089PNG", Messages.IS_PAGE, "PNG"),
            new Mark(0, "\u00ff\u00d8\u00ff", Messages.IS_PAGE, "JPEG"));

    private static final int MAT4_HEADER = 20;

    private ForeignFormats() {}

    /** Refuses a file that starts as one of them does. */
    public static void check(byte[] start, String name) {
        for (Mark mark : MARKS) {
            if (PackedReader.has(start, mark.at(), mark.text())) {
                throw new InputException(mark.advice().text(name, mark.name()));
            }
        }
        if (isMat4(start, ByteOrder.LITTLE_ENDIAN, 0) || isMat4(start, ByteOrder.BIG_ENDIAN, 1000)) {
            throw new InputException(Messages.IS_MAT4.text(name));
        }
    }

    /** Refuses a zip that is a document, and no archive of files. */
    static void checkZip(ZipFile zip, String name) throws IOException {
        ZipEntry type = zip.getEntry("mimetype");
        if (type != null) {
            try (InputStream in = zip.getInputStream(type)) {
                if (new String(in.readNBytes(100), StandardCharsets.ISO_8859_1).contains("opendocument.spreadsheet")) {
                    throw new InputException(Messages.IS_ODS.text(name));
                }
            }
        }
        if (zip.getEntry("xl/workbook.bin") != null) {
            throw new InputException(Messages.IS_XLSB.text(name));
        }
        if (type != null || zip.getEntry("[Content_Types].xml") != null) {
            throw new InputException(Messages.IS_DOCUMENT_BUT_NO_XLSX_WORKBOOK.text(name));
        }
        if (name.matches("(?i).*\\.d[x7]z")) {
            throw new InputException(Messages.IS_DEWESOFT.text(name));
        }
    }

    /** It has no mark, but five small numbers and then a variable's name. */
    private static boolean isMat4(byte[] start, ByteOrder order, int machine) {
        if (start.length <= MAT4_HEADER) {
            return false;
        }
        ByteBuffer header = ByteBuffer.wrap(start).order(order);
        int type = header.getInt(0) - machine;
        int nameBytes = header.getInt(16);
        return type >= 0
                && type <= 52
                && header.getInt(12) >>> 1 == 0
                && nameBytes > 1
                && nameBytes <= start.length - MAT4_HEADER
                && new String(start, MAT4_HEADER, nameBytes, StandardCharsets.ISO_8859_1).matches("\\w+\0");
    }
}
