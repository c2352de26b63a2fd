package org.gradewatch.reporting.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.gradewatch.tokens.Roles;

/** The menu, in the order of the work: test, derive, watch, hear. Each person gets the pages that they may open. */
public final class Navigation {
    private static final String RESULTS = "Test results";
    private static final String VALUES = "Design values";
    private static final String MONITORING = "Monitoring";
    private static final String SETTINGS = "Settings";

    private static final List<Entry> MENU = List.of(
            new Entry("", "Home", "/", Roles.TECHNICIAN, Roles.AGENCY),
            new Entry(RESULTS, "Samples", "/samples", Roles.TECHNICIAN, Roles.AGENCY),
            new Entry(RESULTS, "Series", "/series", Roles.TECHNICIAN, Roles.AGENCY),
            new Entry(RESULTS, "Mills", "/mills", Roles.TECHNICIAN, Roles.AGENCY),
            new Entry(RESULTS, "Your mill", "/mills", Roles.MILL),
            new Entry(RESULTS, "Find a piece", "/pieces", Roles.TECHNICIAN, Roles.AGENCY),
            new Entry(RESULTS, "Requests", "/correction-requests", Roles.TECHNICIAN, Roles.AGENCY),
            new Entry(VALUES, "Studies", "/studies", Roles.AGENCY),
            new Entry(VALUES, "Composite", "/composite", Roles.AGENCY),
            new Entry(VALUES, "Grading", "/grading", Roles.AGENCY),
            new Entry(VALUES, "Sign-off", "/sign-offs", Roles.APPROVER),
            new Entry(MONITORING, "Species groups", "/species-groups", Roles.AGENCY),
            new Entry(MONITORING, "Programs", "/programs", Roles.AGENCY),
            new Entry(MONITORING, "Sampling plans", "/sampling-plans", Roles.TECHNICIAN, Roles.AGENCY),
            new Entry(MONITORING, "Alerts", "/alerts", Roles.AGENCY),
            new Entry(MONITORING, "Audit trail", "/audit", Roles.AGENCY),
            new Entry(SETTINGS, "Subscriptions", "/subscriptions", Roles.AGENCY),
            new Entry(SETTINGS, "People", "/users", Roles.ADMIN),
            new Entry(SETTINGS, "Tokens", "/tokens", Roles.ENGINEER));

    public record Link(String label, String path, boolean current) {}

    public record Group(String label, List<Link> links) {}

    private record Entry(String group, String label, String path, List<String> roles) {
        Entry(String group, String label, String path, String... roles) {
            this(group, label, path, List.of(roles));
        }

        Link seenFrom(String here) {
            return new Link(label, path, here.equals(path) || here.startsWith(path + "/"));
        }
    }

    private Navigation() {}

    static List<Group> of(Viewer viewer) {
        String here =
                Urls.path(viewer.url()).replaceFirst("^/uploads", "/samples").replaceFirst("^/unknown-mills", "/mills");
        return MENU.stream()
                .filter(entry -> entry.roles().stream().anyMatch(viewer.roles()::contains))
                .collect(Collectors.groupingBy(
                        Entry::group,
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> entry.seenFrom(here), Collectors.toList())))
                .entrySet()
                .stream()
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }
}
