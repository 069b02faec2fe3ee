package org.beachmark.loads.internal.records;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Omissions;
import org.beachmark.io.internal.tables.Scaling;

/** How a campaign's files were read: the columns of the first, and the rows of all. */
final class CampaignAccount {
    private final Context context;
    private final Omissions later = new Omissions();
    private Optional<Account> account = Optional.empty();
    private long rows;

    /** Whether the first file has yet to be added. Its own account knows the rows that it left out. */
    private boolean opening = true;

    /** By its header, when the last file began. */
    private Optional<Instant> start = Optional.empty();

    private double lasted;

    CampaignAccount(Context context) {
        this.context = context;
    }

    /** Takes the account of the first file, or of the saved count that comes first. */
    void begin(Account first, DataTable table, List<Channel> channels) {
        account = Optional.of(first);
        for (Channel channel : channels) {
            List<String> unknown =
                    Heading.of(table.columns().get(channel.column())).words().unknown();
            Scaling scaling = channel.scaling();
            boolean converted = scaling.factor() != 1 && scaling.unit().equals("MPa");
            first.use(
                    channel.column(),
                    unknown.isEmpty()
                            ? Messages.ROLE_COUNTED.text()
                            : Messages.ROLE_NAMED.text(String.join(" ", unknown)),
                    converted ? Dimension.STRESS.text(scaling.factor()) : scaling.unit());
        }
    }

    /** Adds the samples of a saved count. */
    void add(long samples) {
        rows += samples;
        opening = false;
        start = Optional.empty();
    }

    /** Adds a file that has been read, and warns if its header puts it before the end of the last. */
    void add(RecordFile.Read file, Consumer<String> warnings) {
        rows += file.rows();
        if (!opening) {
            file.omissions()
                    .forEach(left -> later.add(
                            new DataTable.Omission(left.why(), left.rows(), file.name() + " " + left.first())));
        }
        opening = false;
        Optional<Instant> own = file.start();
        if (start.isPresent() && own.isPresent()) {
            double after = Duration.between(start.get(), own.get()).toMillis() / 1000.0;
            // Headers round to the second, and some give every file the start of the whole measurement.
            if (after < 0 || after > 0 && after < 0.9 * lasted - 1) {
                warnings.accept(Messages.SENTENCE.text(Messages.IT_STARTS_BEFORE_END_OF_FILE.text(file.name())));
            }
        }
        start = own;
        lasted = file.times().last() - file.times().first();
    }

    void report(String title, List<Channel> channels) {
        Account all = account.orElseThrow();
        later.all().forEach(all::note);
        channels.forEach(channel -> channel.omissions().forEach(all::note));
        // With one channel, a row without a value is not used.
        long empty = channels.size() > 1
                ? 0
                : channels.get(0).omissions().stream()
                        .mapToLong(DataTable.Omission::rows)
                        .sum();
        all.report(title, rows - empty);
        if (rows == 1) {
            context.warn(Messages.HAS_ONE_ROW.text(title));
        }
    }
}
