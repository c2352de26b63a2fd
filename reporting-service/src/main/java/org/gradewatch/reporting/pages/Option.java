package org.gradewatch.reporting.pages;

/** One of the things that a field offers. */
public record Option(String value, String label) {
    public static Option named(String name) {
        return new Option(name, name);
    }
}
