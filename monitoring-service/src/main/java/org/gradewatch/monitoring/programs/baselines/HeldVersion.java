package org.gradewatch.monitoring.programs.baselines;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.groups.ApprovedTable;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.Selection;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/** A published version, with the samples behind it as they stand now, and the approved values of its study's group. */
public record HeldVersion(
        VersionPublished published,
        List<HeldSample> samples,
        @Nullable ApprovedTable approved) {

    public VersionId id() {
        return new VersionId(published.study(), published.version());
    }

    public boolean restsOn(String sample) {
        return samples.stream().anyMatch(held -> held.name().equals(sample));
    }

    /** The specimens that the version left out, unless they were restored, and those voided since. */
    public List<SpecimenRef> leftOut() {
        Set<SpecimenRef> restored = samples.stream()
                .flatMap(sample -> sample.latest().stream())
                .filter(last -> !last.voids())
                .map(last -> new SpecimenRef(last.sample(), last.specimenId()))
                .collect(Collectors.toSet());
        return Stream.concat(
                        neverUsed().stream().filter(piece -> !restored.contains(piece)),
                        SpecimenRef.voidedIn(samples).stream())
                .distinct()
                .toList();
    }

    /** Its samples without those, and with their corrections. */
    public List<Selection> selections() {
        List<SpecimenRef> leftOut = leftOut();
        return samples.stream()
                .map(sample -> new Selection(
                        sample,
                        leftOut.stream()
                                .filter(piece -> piece.sample().equals(sample.name()))
                                .map(SpecimenRef::specimenId)
                                .toList(),
                        Selection.of(sample).correctionIds()))
                .toList();
    }

    public List<SpecimenRef> voidedSince() {
        List<SpecimenRef> neverUsed = neverUsed();
        return SpecimenRef.voidedIn(samples).stream()
                .filter(voided -> !neverUsed.contains(voided))
                .toList();
    }

    private List<SpecimenRef> neverUsed() {
        return published.samples().stream()
                .flatMap(input -> input.voidedSpecimenIds().stream().map(id -> new SpecimenRef(input.sample(), id)))
                .toList();
    }

    public List<DesignValue> dryValues() {
        return published.designValues().stream()
                .filter(row -> row.service() == Service.DRY)
                .toList();
    }

    public Optional<DesignValue> dryValues(GradeSize cell) {
        return dryValues(published, cell);
    }

    static Optional<DesignValue> dryValues(VersionPublished version, GradeSize cell) {
        return version.designValues().stream()
                .filter(row -> row.service() == Service.DRY)
                .filter(row -> row.grade().equals(cell.grade()) && row.size().equals(cell.size()))
                .findFirst();
    }

    /** Those that a program watches against in place of the derived ones. */
    public Optional<ApprovedValue> approvedValues(GradeSize cell) {
        return Optional.ofNullable(approved)
                .filter(table -> table.outranks(published.approvedOn()))
                .flatMap(table -> table.of(cell));
    }

    /** The day on which the {@link #approvedValues} were approved. */
    public Optional<LocalDate> approvedOn(GradeSize cell) {
        return approvedValues(cell)
                .map(values -> Objects.requireNonNull(approved).approvedOn());
    }

    /** With the approved values of an earlier day, or with none. */
    public HeldVersion under(@Nullable ApprovedTable table) {
        return new HeldVersion(published, samples, table);
    }
}
