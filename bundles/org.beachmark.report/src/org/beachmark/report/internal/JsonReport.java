package org.beachmark.report.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;

/** The JSON of the command-line contract: numbers at full precision, and null for an unlimited one. */
public final class JsonReport {
    private static final Gson GSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private JsonReport() {}

    /** What a quick command prints. */
    public static String of(Result result) {
        return GSON.toJson(fill(new JsonObject(), result));
    }

    /** What {@code run} prints: one object for each analysis and sweep. One that failed has an error and no values. */
    public static String of(StudyOutcome study) {
        JsonArray analyses = new JsonArray();
        for (Outcome outcome : study.outcomes()) {
            JsonObject json = new JsonObject();
            json.addProperty("id", outcome.id());
            json.addProperty("name", outcome.title());
            if (outcome instanceof Outcome.Failed failed) {
                json.addProperty("error", failed.problem().text());
            }
            analyses.add(
                    fill(json, outcome instanceof Outcome.Done done ? done.result() : new Result.Builder().build()));
        }
        JsonObject json = new JsonObject();
        json.add("analyses", analyses);
        return GSON.toJson(json);
    }

    private static JsonObject fill(JsonObject json, Result result) {
        JsonObject values = new JsonObject();
        for (Value value : result.values()) {
            JsonObject entry = new JsonObject();
            entry.add("value", number(value.number()));
            entry.addProperty("unit", value.output().unit());
            if (!value.note().isEmpty()) {
                entry.addProperty("note", value.note());
            }
            values.add(value.output().name(), entry);
        }
        JsonObject tables = new JsonObject();
        result.tables().forEach(table -> tables.add(table.name(), table(table)));
        JsonArray warnings = new JsonArray();
        result.warnings().forEach(warnings::add);
        json.add("values", values);
        json.add("tables", tables);
        json.add("warnings", warnings);
        return json;
    }

    private static JsonObject table(Table table) {
        JsonArray columns = new JsonArray();
        for (Output output : table.columns()) {
            JsonObject column = new JsonObject();
            column.addProperty("name", output.name());
            column.addProperty("unit", output.unit());
            columns.add(column);
        }
        JsonArray rows = new JsonArray();
        for (List<Cell> cells : table.rows()) {
            JsonArray row = new JsonArray();
            for (Cell cell : cells) {
                row.add(cell(cell));
            }
            rows.add(row);
        }
        JsonObject json = new JsonObject();
        json.add("columns", columns);
        json.add("rows", rows);
        return json;
    }

    private static JsonElement cell(Cell cell) {
        if (cell instanceof Cell.Numeric numeric) {
            return number(numeric.number());
        }
        return new JsonPrimitive(cell instanceof Cell.Named named ? named.id() : cell.text());
    }

    private static JsonElement number(double number) {
        if (!Double.isFinite(number)) {
            return JsonNull.INSTANCE;
        }
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return whole ? new JsonPrimitive(Long.valueOf((long) number)) : new JsonPrimitive(Double.valueOf(number));
    }
}
