package org.beachmark.core.internal;

/** What the product says of itself. */
public final class Product {
    /** The release. A test holds it to the build's own version. */
    public static final String VERSION = "0.1.0";

    private Product() {}
}
