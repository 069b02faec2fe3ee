package org.beachmark.runtime.internal.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.tasks.Site;
import org.beachmark.runtime.internal.tasks.Work;

/**
 * A contribution's task for pieces of its files, with all that is needed to give it a context in any process.
 *
 * @param texts of the contribution's parameters, without the one that names the files
 * @param file the name of that one
 */
record FileWork<R>(Slot slot, String id, Map<String, String> texts, String file, FileTasks.Task<R> task)
        implements Work<FileTasks.Piece, FileWork.Done<R>> {
    /** A result, with what its task told its context. */
    record Done<R>(FileTasks.Piece piece, R result, List<Step> steps, List<String> warnings) {
        void tell(Context context) {
            steps.forEach(context::step);
            warnings.forEach(context::warn);
        }
    }

    static <R> FileWork<R> of(Configuration own, Parameter<String> file, FileTasks.Task<R> task) {
        Map<String, String> texts = new HashMap<>(own.texts());
        texts.remove(file.name());
        return new FileWork<>(own.slot(), own.entry().id(), texts, file.name(), task);
    }

    @Override
    public Function<FileTasks.Piece, Done<R>> at(Site site) {
        List<Parameter<?>> parameters = site.catalog().get(slot, id).parameters();
        CaseRunner cases = new CaseRunner(site.catalog(), site.folder(), site.cancelled()::getAsBoolean);
        return piece -> {
            Map<String, String> own = new HashMap<>(texts);
            own.put(file, piece.name());
            Result.Builder remarks = new Result.Builder();
            R result = task.run(piece, cases.context(Values.parse(parameters, own), remarks));
            Result told = remarks.build();
            return new Done<>(piece, result, told.steps(), told.warnings());
        };
    }

    @Override
    public List<String> files(FileTasks.Piece piece, Site site) {
        return List.of(piece.name());
    }

    @Override
    public boolean isBulky() {
        return true;
    }
}
