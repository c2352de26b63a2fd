package org.gradewatch.reporting.signoffs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.gradewatch.api.Page;
import org.gradewatch.api.signoffs.AwaitedSignOff;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.tokens.Roles;

/**
 * What waits for the current user's sign-off, newest first.
 *
 * @param problems why a part of it is not known
 */
public record ApproverQueue(List<AwaitedSignOff> items, List<String> problems) {
    private static final int MOST_AT_HOME = 5;

    /** Empty for anyone but an approver. */
    public static ApproverQueue of(Caller caller, Clients clients) {
        List<AwaitedSignOff> items = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        if (caller.has(Roles.APPROVER)) {
            for (Function<ListQuery, Page<AwaitedSignOff>> part : List.<Function<ListQuery, Page<AwaitedSignOff>>>of(
                    clients.of(UnsignedVersionsClient.class)::list, clients.of(UnsignedResultsClient.class)::list)) {
                try {
                    items.addAll(ListQuery.all(part));
                } catch (Problem unavailable) {
                    problems.add(String.valueOf(unavailable.getMessage()));
                }
            }
        }
        items.sort(Comparator.comparing(AwaitedSignOff::madeAt).reversed());
        return new ApproverQueue(items, problems);
    }

    public List<AwaitedSignOff> newest() {
        return items.stream().limit(MOST_AT_HOME).toList();
    }
}
