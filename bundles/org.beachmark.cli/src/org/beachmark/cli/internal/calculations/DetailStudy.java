package org.beachmark.cli.internal.calculations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.core.InputException;
import org.beachmark.core.results.Result;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.structures.InputHeading;

/**
 * The study of a table of details. Its analysis is that of the first detail, and its structure holds whatever differs
 * between them.
 *
 * @param rows those of the structure, with their places in the file, their warnings and their faults
 */
record DetailStudy(Study study, List<Job.Row> rows) {
    static DetailStudy of(List<DetailFlags.Flagged> details, List<InputHeading> headings, String file) {
        Job.Row top = details.get(0).row();
        DetailFlags.Flagged first = details.stream()
                .filter(detail -> detail.inputs().isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Messages.NO_ROW_HAS_FLAGS_THAT_FIT.text(file, top.name(), top.place(), top.fault())));
        Map<String, String> base = first.inputs().orElseThrow().settings();
        List<Map<String, String>> settings = details.stream()
                .map(detail -> detail.inputs().map(QuickInputs::settings).orElse(base))
                .toList();
        Set<String> varied = varied(settings, base);

        Study study = first.inputs().orElseThrow().study();
        Structure structure = (Structure) Studies.add(study, StudyPackage.Literals.STRUCTURE);
        AnalysisItem analysis = study.getAnalyses().get(0);
        structure.setAnalysis(analysis);
        structure.setName(
                Messages.STRUCTURE_OF.text(analysis.getName(), Path.of(file).getFileName()));
        study.setName(structure.getName());
        List<String> notes = headings.stream()
                .filter(InputHeading::isNote)
                .map(InputHeading::text)
                .toList();
        List<Job.Row> rows = new ArrayList<>();
        for (int i = 0; i < details.size(); i++) {
            Job.Row row = details.get(i).row();
            Map<String, String> cells = cells(settings.get(i), base, varied);
            notes.stream()
                    .filter(row.cells()::containsKey)
                    .forEach(note -> cells.put(note, row.cells().getOrDefault(note, "")));
            rows.add(new Job.Row(row.name(), row.place(), cells, row.warnings(), row.fault()));
        }
        structure
                .getDetails()
                .addAll(rows.stream()
                        .map(row -> Studies.detail(row.name(), row.cells()))
                        .toList());
        return new DetailStudy(study, rows);
    }

    /** The keys that some detail lacks, adds or sets otherwise. */
    private static Set<String> varied(List<Map<String, String>> settings, Map<String, String> base) {
        Set<String> keys = new LinkedHashSet<>();
        settings.forEach(own -> keys.addAll(own.keySet()));
        keys.removeIf(key -> settings.stream().allMatch(own -> Objects.equals(own.get(key), base.get(key))));
        return keys;
    }

    private static Map<String, String> cells(Map<String, String> own, Map<String, String> base, Set<String> varied) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (String key : varied) {
            if (own.containsKey(key) || base.containsKey(key)) {
                cells.put(key, own.getOrDefault(key, InputHeading.UNSET));
            }
        }
        return cells;
    }

    Job.Listed job(Result reading) {
        Structure structure = study.getStructures().get(0);
        return new Job.Listed(Jobs.origin(structure), Jobs.single(structure.getAnalysis()), rows, reading);
    }
}
