package org.gradewatch.reporting.pages;

import java.util.List;

/** The menu, in the order of the work: test, derive, watch, hear. */
public final class Navigation {
    private static final String TOKENS = "/tokens";

    public record Link(String label, String path, boolean current) {}

    public record Group(String label, List<Link> links) {}

    private final Viewer viewer;

    private Navigation(Viewer viewer) {
        this.viewer = viewer;
    }

    static List<Group> of(Viewer viewer) {
        return new Navigation(viewer).groups();
    }

    private List<Group> groups() {
        Link subscriptions = link("Subscriptions", "/subscriptions");
        return List.of(
                new Group("", List.of(link("Home", "/"))),
                new Group("Test results", List.of(link("Samples", "/samples"), link("Series", "/series"))),
                new Group(
                        "Design values",
                        List.of(
                                link("Studies", "/studies"),
                                link("Composite", "/composite"),
                                link("Grading", "/grading"))),
                new Group("Monitoring", List.of(link("Programs", "/programs"), link("Alerts", "/alerts"))),
                new Group(
                        "Settings",
                        viewer.isEngineer() ? List.of(subscriptions, link("Tokens", TOKENS)) : List.of(subscriptions)));
    }

    private Link link(String label, String path) {
        String here = viewer.url().split("\\?", -1)[0].replaceFirst("^/uploads", "/samples");
        return new Link(label, path, here.equals(path) || here.startsWith(path + "/"));
    }
}
