package org.beachmark.core.extensions;

import java.util.Map;
import java.util.Optional;
import org.beachmark.core.results.Output;

/** The context of an analysis: also the parts it asked for. Plug-ins call it and do not implement it. */
public interface AnalysisContext extends Context {
    /** The part in one of the roles that {@link Analysis#needs} lists. */
    @Override
    <T> T part(Role<T> role);

    /** The part in one of the roles that {@link Analysis#mayUse} lists, if the study has it. */
    @Override
    <T> Optional<T> find(Role<T> role);

    /** For a comparison: the part in that role, then every other installed one that needs no input, by name. */
    <T> Map<String, T> alternatives(Role<T> role);

    /**
     * The one output that will be read, if the others may be left out: so it is for the samples of a reliability run.
     */
    Optional<Output> soleOutput();

    /** Whether charts will be shown. */
    boolean wantsCharts();
}
