package org.beachmark.ui.editors.internal.pages;

import java.util.List;
import java.util.function.LongSupplier;

/**
 * A section of a form. It starts open if any of its fields holds a value, or must.
 *
 * @param key tells it from the form's other sections
 * @param fields the names by which problems know its fields
 * @param given counts the fields that hold a value, or must
 */
public record Fold(String key, String title, List<String> fields, LongSupplier given) {}
