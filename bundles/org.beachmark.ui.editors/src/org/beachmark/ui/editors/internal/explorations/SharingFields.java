package org.beachmark.ui.editors.internal.explorations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Term;

/** How much of each random input the details of a structure share. */
public final class SharingFields {
    private final FormPage page;
    private final StudyDocument document;
    private final Reliability item;
    /** What follows each input's name in its line. */
    private final Map<String, String> shares = new LinkedHashMap<>();

    private final Consumer<String> change;

    /** {@code text} has a line "INPUT, ρ" for each input. */
    public SharingFields(
            FormPage page, StudyDocument document, Reliability item, String text, Consumer<String> change) {
        this.page = page;
        this.document = document;
        this.item = item;
        this.change = change;
        item.getVariables().forEach(variable -> shares.put(Studies.text(variable.getInput()), ""));
        Arrays.stream(text.split("[;\\r\\n]"))
                .filter(line -> !line.isBlank())
                .map(line -> line.split("[,=\\t]", 2))
                .forEach(cells -> shares.put(cells[0].strip(), cells.length > 1 ? cells[1].strip() : ""));
    }

    public void fill() {
        Map<String, String> labels = new HashMap<>();
        document.previews()
                .inputsOf(Jobs.single(item.getAnalysis()))
                .forEach(input -> labels.put(input.path(), Term.of(input).label()));
        shares.forEach((path, rho) -> page.text(labels.getOrDefault(path, path), rho, "", typed -> set(path, typed))
                .setMessage("0"));
    }

    private void set(String path, String rho) {
        shares.put(path, rho.strip());
        change.accept(shares.entrySet().stream()
                .filter(share -> !share.getValue().isEmpty())
                .map(share -> share.getKey() + ", " + share.getValue())
                .collect(Collectors.joining("\n")));
    }
}
