package org.beachmark.core.extensions;

/** The vehicles that cross a bridge. Extension point {@code org.beachmark.core.loadModels}. */
public interface LoadModel extends Part<Traffic> {}
