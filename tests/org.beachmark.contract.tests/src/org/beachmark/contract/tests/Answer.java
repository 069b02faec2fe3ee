package org.beachmark.contract.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;

/** One result as JSON. */
record Answer(JsonObject json) {
    /** A value; infinity for an unlimited one. */
    double value(String name) {
        return number(entry(name).get("value"));
    }

    JsonObject entry(String name) {
        assertTrue(has(name), () -> "no " + name + " in " + json.get("values"));
        return json.getAsJsonObject("values").getAsJsonObject(name);
    }

    boolean has(String name) {
        return json.getAsJsonObject("values").has(name);
    }

    String warnings() {
        return json.getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsString)
                .collect(Collectors.joining("\n"));
    }

    /** The cells of a table's column. */
    List<JsonElement> cells(String table, String column) {
        JsonObject content = json.getAsJsonObject("tables").getAsJsonObject(table);
        int index = content.getAsJsonArray("columns").asList().stream()
                .map(heading -> heading.getAsJsonObject().get("name").getAsString())
                .toList()
                .indexOf(column);
        return content.getAsJsonArray("rows").asList().stream()
                .map(row -> row.getAsJsonArray().get(index))
                .toList();
    }

    double[] column(String table, String column) {
        return cells(table, column).stream().mapToDouble(Answer::number).toArray();
    }

    private static double number(JsonElement element) {
        return element.isJsonNull() ? Double.POSITIVE_INFINITY : element.getAsDouble();
    }
}
