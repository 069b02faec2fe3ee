package org.beachmark.runtime.internal.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;

/** The tables in which results say how their files were read. They come after a result's own tables. */
public final class Accounts {
    /** A sweep over many files shows the first ones. */
    private static final int MOST = 10;

    private static final Pattern NAME = Pattern.compile(FileReading.TABLE + "(-\\d+)?");

    private Accounts() {}

    private static boolean isOne(Table table) {
        return NAME.matcher(table.name()).matches();
    }

    /** A result with its accounts last, each with its amendments worked in. */
    static Result settled(Result result) {
        if (result.tables().stream().noneMatch(Accounts::isOne)) {
            return result;
        }
        return with(result, List.of(result));
    }

    /** A result with the accounts of others in place of its own. */
    public static Result with(Result result, List<Result> sources) {
        Result.Builder whole = new Result.Builder().verdict(result.verdict());
        result.values().forEach(value -> whole.value(value.output(), value.number(), value.note()));
        result.tables().stream().filter(table -> !isOne(table)).forEach(whole::table);
        result.charts().forEach(whole::chart);
        result.sketches().forEach(whole::sketch);
        result.steps().forEach(whole::step);
        result.warnings().forEach(whole::warning);
        List<Table> accounts = new ArrayList<>();
        for (Result source : sources) {
            for (Table account : of(source)) {
                if (accounts.size() < MOST && accounts.stream().noneMatch(told -> says(told, account))) {
                    String name = FileReading.TABLE + (accounts.isEmpty() ? "" : "-" + (accounts.size() + 1));
                    accounts.add(new Table(name, account.title(), account.columns(), account.rows()));
                }
            }
        }
        accounts.forEach(whole::table);
        return whole.build();
    }

    private static boolean says(Table one, Table other) {
        return one.title().equals(other.title()) && one.rows().equals(other.rows());
    }

    /** The accounts in a result. An amendment to a part that gave none is dropped. */
    private static List<Table> of(Result result) {
        List<Table> accounts = new ArrayList<>();
        for (Table table : result.tables()) {
            if (isOne(table) && !table.title().isEmpty()) {
                accounts.add(table);
            } else if (isOne(table) && !accounts.isEmpty()) {
                accounts.add(amended(accounts.remove(accounts.size() - 1), table));
            }
        }
        return accounts;
    }

    private static Table amended(Table account, Table amendment) {
        Map<String, List<Cell>> changes = new LinkedHashMap<>();
        amendment.rows().forEach(row -> changes.put(row.get(0).text(), row));
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Cell> row : account.rows()) {
            rows.add(changes.getOrDefault(row.get(0).text(), row));
            changes.remove(row.get(0).text());
        }
        rows.addAll(changes.values());
        return new Table(account.name(), account.title(), account.columns(), rows);
    }
}
