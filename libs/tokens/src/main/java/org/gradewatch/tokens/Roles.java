package org.gradewatch.tokens;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values of a token's {@code groups} claim, and which of them include others. */
public final class Roles {
    /** Only sends specimens, to the samples and series that its token names. */
    public static final String RIG = "rig";
    /** Sees its own mills' pieces, pick lists and scorecards, and nothing else. */
    public static final String MILL = "mill";
    /** Imports, enters and corrects pieces in open samples, and records collection. */
    public static final String TECHNICIAN = "technician";
    /** Reads everything, and acknowledges alerts. The pages call it "reader". */
    public static final String AGENCY = "agency";
    /** Runs plans, samples, studies and programs. */
    public static final String ENGINEER = "engineer";
    /** Reads, and signs off what another person made. */
    public static final String APPROVER = "approver";

    public static final String ADMIN = "admin";
    public static final List<String> ALL = List.of(RIG, MILL, TECHNICIAN, AGENCY, ENGINEER, APPROVER, ADMIN);
    /** The roles that have pages. */
    public static final List<String> OF_PEOPLE = List.of(MILL, TECHNICIAN, AGENCY, ENGINEER, APPROVER, ADMIN);

    private static final Map<String, List<String>> INCLUDED = Map.of(
            ENGINEER, List.of(TECHNICIAN, AGENCY),
            APPROVER, List.of(AGENCY),
            ADMIN, List.of(RIG, TECHNICIAN, AGENCY, ENGINEER, APPROVER));

    private Roles() {}

    /** All that the holder of these roles may act as. Mills compete, so that role cancels every other. */
    public static Set<String> inEffect(Collection<String> given) {
        if (given.contains(MILL)) {
            return Set.of(MILL);
        }
        Set<String> all = new HashSet<>(given);
        given.forEach(role -> all.addAll(INCLUDED.getOrDefault(role, List.of())));
        return all;
    }
}
