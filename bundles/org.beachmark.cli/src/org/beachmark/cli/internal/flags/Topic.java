package org.beachmark.cli.internal.flags;

/**
 * Where the help lists a flag that is not among its command's common ones, and what the short help says of it.
 *
 * @param heading empty for a flag of the command's own
 * @param brief stands in where the whole description would take more than a line
 */
public record Topic(String heading, String brief) {}
