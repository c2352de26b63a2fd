package org.gradewatch.monitoring.programs.judgements;

import java.util.List;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.CheckWaiver;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.events.Amendment;
import org.gradewatch.standards.working.Diagnostic;

/** What has been noted beside a judgement since it was made. The judgement itself never changes. */
record Remarks(List<Amendment> voids, List<CheckWaiver> waivers) {

    Verdict on(Verdict verdict) {
        return new Verdict(
                verdict.sample(),
                verdict.study(),
                verdict.version(),
                verdict.grade(),
                verdict.size(),
                verdict.judgedAt(),
                verdict.stageBefore(),
                verdict.stageAfter(),
                verdict.outcome(),
                verdict.low(),
                verdict.sound(),
                verdict.results(),
                verdict.baselineMakeUp(),
                verdict.newMakeUp(),
                verdict.unresolvedRejections(),
                markWaived(verdict.diagnostics()),
                !voids.isEmpty(),
                voids,
                waivers,
                verdict.softwareVersion(),
                verdict.untested(),
                verdict.oneSample());
    }

    Assessment on(Assessment judged) {
        List<Diagnostic> checks = markWaived(judged.diagnostics());
        boolean adopted = checks.stream()
                .noneMatch(check -> check.blocks() && !check.name().equals(JudgedInputs.VOIDED_SPECIMENS));
        return new Assessment(
                judged.samples(),
                judged.study(),
                judged.version(),
                judged.judgedAt(),
                judged.stageBefore(),
                judged.stageAfter(),
                judged.outcome(),
                judged.low(),
                judged.cells(),
                judged.offered(),
                judged.revisedTo() == null && adopted ? judged.offered() : judged.revisedTo(),
                judged.values(),
                checks,
                !voids.isEmpty(),
                voids,
                waivers,
                judged.softwareVersion());
    }

    private List<Diagnostic> markWaived(List<Diagnostic> checks) {
        return checks.stream()
                .map(check -> waivers.stream().anyMatch(waiver -> waiver.name().equals(check.name()))
                        ? check.waived()
                        : check)
                .toList();
    }
}
