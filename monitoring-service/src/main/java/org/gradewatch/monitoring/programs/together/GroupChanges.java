package org.gradewatch.monitoring.programs.together;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gradewatch.api.groups.ApprovalRequest;
import org.gradewatch.api.groups.ApprovedTable;
import org.gradewatch.api.groups.GroupRequest;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.monitoring.groups.ApprovedTables;
import org.gradewatch.monitoring.groups.SpeciesGroups;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.d1990.stages.GradeSize;

/** Checks and stores the changes to a group. */
@Singleton
@Transactional
class GroupChanges {
    private static final int MOST_NAMES = 50;
    private static final int LONGEST_SPECIES = 100;
    private static final int MOST_CELLS = 500;

    private final SpeciesGroups groups;
    private final ApprovedTables tables;
    private final ApprovalEffects effects;
    private final Precondition precondition;
    private final AuditTrail trail;
    private final Caller caller;
    private final Clock clock;

    GroupChanges(
            SpeciesGroups groups,
            ApprovedTables tables,
            ApprovalEffects effects,
            Precondition precondition,
            AuditTrail trail,
            Caller caller,
            Clock clock) {
        this.groups = groups;
        this.tables = tables;
        this.effects = effects;
        this.precondition = precondition;
        this.trail = trail;
        this.caller = caller;
        this.clock = clock;
    }

    GroupView save(String name, GroupRequest request) {
        List<String> species = species(request.species());
        List<String> studies = Objects.requireNonNullElse(request.studies(), List.<String>of()).stream()
                .map(study -> Names.require("study", study))
                .distinct()
                .toList();
        if (studies.size() > MOST_NAMES) {
            throw Problem.invalid("studies", "A group has up to " + MOST_NAMES + " studies.");
        }
        GroupView before = locked(name).orElse(null);
        groups.namesake(name).ifPresent(other -> {
            throw Problem.conflict("There is a species group " + other + " already.");
        });
        for (String study : studies) {
            groups.ofStudy(study).filter(other -> !other.equals(name)).ifPresent(other -> {
                throw Problem.conflict(
                        "The study " + study + " belongs to the group " + other + ". Take it out of that one first.");
            });
        }
        List<String> affected = new ArrayList<>(studies);
        affected.addAll(before == null ? List.of() : before.studies());
        effects.around(affected, new Signature(caller.name(), null), () -> groups.save(name, species, studies));
        GroupView after = groups.get(name);
        trail.recordIfChanged(
                caller.name(),
                Change.saved(
                        "species_group",
                        before == null ? null : before.editable(),
                        after.editable(),
                        "species-groups",
                        name));
        return after;
    }

    void delete(String name) {
        GroupView group = locked(name).orElseGet(() -> groups.get(name));
        if (group.approved() != null) {
            throw Problem.conflict(
                    "The group " + name + " has approved values, which stay on record, so it cannot be deleted.");
        }
        groups.delete(name);
        trail.record(Change.of("species_group.deleted", "species-groups", name).from(group.editable()));
    }

    GroupView approve(String name, ApprovalRequest request) {
        Instant now = clock.instant();
        FiveYearClock.requirePast(request.approvedOn(), now);
        List<ApprovedValue> values = inOrder(request.values());
        GroupView group = locked(name).orElseGet(() -> groups.get(name));
        ApprovedTable before = group.approved();
        if (before != null
                && before.approvedOn().equals(request.approvedOn())
                && before.values().equals(values)) {
            return group;
        }
        String reason = before == null
                ? Reasons.optional("reason", request.reason())
                : Reasons.require("reason", request.reason());
        var approval = new ApprovalRequest(request.approvedOn(), values, reason);
        effects.around(
                group.studies(),
                new Signature(caller.name(), reason),
                () -> tables.add(name, approval, caller.name(), now));
        trail.record(Change.of("species_group.values_approved", "species-groups", name)
                .because(reason)
                .from(before == null ? null : new ApprovalRequest(before.approvedOn(), before.values(), null))
                .to(new ApprovalRequest(request.approvedOn(), values, null)));
        return groups.get(name);
    }

    private Optional<GroupView> locked(String name) {
        groups.lock();
        Optional<GroupView> group = groups.find(name);
        precondition.check("The species group " + name, group.orElse(null));
        return group;
    }

    private static List<String> species(List<String> given) {
        List<String> species = given.stream().map(String::strip).distinct().toList();
        if (species.isEmpty() || species.size() > MOST_NAMES) {
            throw Problem.invalid("species", "Name from 1 to " + MOST_NAMES + " species.");
        }
        if (species.stream()
                .anyMatch(one -> one.isEmpty()
                        || one.length() > LONGEST_SPECIES
                        || one.chars().anyMatch(Character::isISOControl))) {
            throw Problem.invalid(
                    "species", "The name of a species is one line of 1 to " + LONGEST_SPECIES + " characters.");
        }
        return species;
    }

    private static List<ApprovedValue> inOrder(List<ApprovedValue> values) {
        if (values.isEmpty() || values.size() > MOST_CELLS) {
            throw Problem.invalid("values", "Give the values of 1 to " + MOST_CELLS + " grades and sizes.");
        }
        SortedMap<GradeSize, ApprovedValue> byCell = new TreeMap<>();
        for (ApprovedValue value : values) {
            var cell = new GradeSize(value.grade(), value.size());
            if (byCell.put(cell, value) != null) {
                throw Problem.invalid("values", cell + " is given twice.");
            }
        }
        return List.copyOf(byCell.values());
    }
}
