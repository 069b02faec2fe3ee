package org.beachmark.sn.internal.contributions;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.extensions.TestSource;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.sn.internal.series.TestFile;

/** Fatigue tests from a table with a header, one row for each specimen. */
public abstract class TestTable implements TestSource, FileReading {

    private final Parameter<String> rows;

    TestTable(Parameter<String> rows) {
        this.rows = rows;
    }

    /** Tests in a file. */
    public static final class FromFile extends TestTable {
        /** For the extension registry. */
        public FromFile() {
            super(Parameter.of("file", Messages.FILE_LABEL.text(), TextType.FILE, Messages.FILE_HELP.text()));
        }
    }

    /** Tests typed into the study. */
    public static final class Typed extends TestTable {
        /** For the extension registry. */
        public Typed() {
            super(Parameter.of("rows", Messages.ROWS_LABEL.text(), TextType.TABLE, Messages.ROWS_HELP.text()));
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(rows), TestFile.PARAMETERS.stream()).toList();
    }

    @Override
    public TestSeries create(Context context) {
        return TestFile.read(rows, context);
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return parameters();
    }

    @Override
    public void readFile(Context context) {
        create(context);
    }
}
