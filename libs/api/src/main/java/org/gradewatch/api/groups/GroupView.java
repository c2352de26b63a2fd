package org.gradewatch.api.groups;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.api.Editable;
import org.jspecify.annotations.Nullable;

/**
 * Species that are sold under one name and one table of design values.
 *
 * @param approved the values in force, which are those entered last
 */
public record GroupView(
        String name,
        List<String> species,
        List<String> studies,
        @Nullable ApprovedTable approved) implements Editable {
    /** What a form about the group rests on. */
    public record GroupPosition(
            List<String> species,
            List<String> studies,
            @Nullable LocalDate approvedOn,
            @Nullable Long approvalNumber) {}

    @Override
    public GroupPosition editable() {
        return new GroupPosition(
                species,
                studies,
                approved == null ? null : approved.approvedOn(),
                approved == null ? null : approved.id());
    }

    public List<String> outsiders(List<String> tested) {
        return tested.stream().filter(one -> !species.contains(one)).toList();
    }

    /** Where the species that a study tested are not the group's, in sentences. */
    public List<String> misfits(String study, List<String> tested) {
        List<String> untested =
                species.stream().filter(one -> !tested.contains(one)).toList();
        List<String> found = new ArrayList<>();
        if (!untested.isEmpty()) {
            found.add("There is no piece of " + String.join(", ", untested) + " in " + study
                    + ", so its values are not shown to hold for the whole group.");
        }
        if (!outsiders(tested).isEmpty()) {
            found.add("There are pieces of " + String.join(", ", outsiders(tested)) + " in " + study
                    + ", which the group does not name.");
        }
        return found;
    }
}
