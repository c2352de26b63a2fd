package org.gradewatch.reporting.home;

import java.util.List;
import org.gradewatch.api.summaries.DerivationSummary;
import org.gradewatch.api.summaries.IntakeSummary;

/** The way from an empty system to a first verdict. */
public record FirstSteps(List<Step> steps) {
    /** @param next whether it is the first that is needed and not done */
    public record Step(String title, String page, String detail, boolean done, boolean next) {}

    static FirstSteps of(IntakeSummary intake, DerivationSummary derivation, boolean watching, boolean subscribed) {
        boolean published = derivation.hasVersions();
        return new FirstSteps(List.of(
                new Step(
                        "Import the mill register",
                        "/mills",
                        "Optional at first. Sampling plans draw from it.",
                        intake.hasMills(),
                        false),
                new Step(
                        "Upload test results",
                        "/samples",
                        "A CSV or Excel file, one row for each piece. You see how its columns were read before anything is stored.",
                        intake.hasSamples(),
                        !intake.hasSamples()),
                new Step(
                        "Close the sample",
                        "/samples?state=open",
                        "Resolve any rejected rows first. Only a closed sample counts.",
                        intake.hasClosedSample(),
                        intake.hasSamples() && !intake.hasClosedSample()),
                new Step(
                        "Derive design values",
                        "/studies",
                        "A study shows the checks and the working behind each number.",
                        derivation.hasStudies(),
                        intake.hasClosedSample() && !derivation.hasStudies()),
                new Step(
                        "Publish a version",
                        "/studies",
                        "Open the study and publish it. Its pieces become the baseline.",
                        published,
                        intake.hasClosedSample() && derivation.hasStudies() && !published),
                new Step(
                        "Set up a program",
                        "/programs",
                        "It watches one grade and size of that version.",
                        watching,
                        published && !watching),
                new Step(
                        "Have a new sample judged",
                        "/programs",
                        "Upload and close it, then submit it on the program's page. A series' samples are judged by themselves.",
                        false,
                        published && watching),
                new Step(
                        "Say where alerts go",
                        "/subscriptions",
                        "Optional. To an agency's e-mail address, or to its own software.",
                        subscribed,
                        false)));
    }
}
