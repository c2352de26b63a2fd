package org.gradewatch.monitoring.programs.results;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.PastStates;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.history.Journal;
import org.gradewatch.monitoring.programs.history.ProgramAlerts;
import org.gradewatch.monitoring.programs.history.WaitAlerts;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.signoffs.SignOffQueue;
import org.gradewatch.standards.d1990.stages.Action;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.StageEvent;

/** Enters a decision that may settle Stage 2 or 3: asks for its sign-off, and holds its move back if programs wait. */
@Singleton
public class ResultJournal {
    private final Journal journal;
    private final History history;
    private final StageResults results;
    private final HeldMoves moves;
    private final SignOffGate gate;
    private final SignOffQueue approvers;
    private final ProgramAlerts alerts;
    private final ProgramJobs jobs;

    ResultJournal(
            Journal journal,
            History history,
            StageResults results,
            HeldMoves moves,
            SignOffGate gate,
            SignOffQueue approvers,
            ProgramAlerts alerts,
            ProgramJobs jobs) {
        this.journal = journal;
        this.history = history;
        this.results = results;
        this.moves = moves;
        this.gate = gate;
        this.approvers = approvers;
        this.alerts = alerts;
        this.jobs = jobs;
    }

    /** The result, and any waiver of it, is stored before this is called. */
    public void enter(Decision decision, Signature signature, Grounds grounds) {
        Program program = decision.program();
        List<StageEvent> events = decision.events();
        StageEvent last = events.get(events.size() - 1);
        Optional<SignOffSubject.Kind> kind =
                HeldMove.settledBy(last, program.state().stage());
        if (kind.isEmpty()) {
            journal.enter(decision, signature, grounds);
            return;
        }
        List<Assessment> all = results.of(program, kind.get());
        var result = new SignOffSubject(kind.get(), program.name(), all.size());
        approvers.ask(result, all.get(all.size() - 1).madeBy());
        if (gate.holdsBack(result)) {
            journal.enter(
                    new Decision(program, events.subList(0, events.size() - 1), decision.at()),
                    signature,
                    Grounds.NONE);
            hold(program, HeldMove.of(result, last, signature, grounds, decision.at()));
        } else {
            journal.enter(decision, signature, grounds);
        }
    }

    /**
     * Makes the held move if nothing holds it back any more, and answers the program as it is afterwards. The move
     * keeps the time of its result, so that samples which closed during the wait count as they would have without it.
     */
    public Program release(Program program) {
        Optional<HeldMove> free =
                moves.of(program).filter(move -> move.needs().stream().noneMatch(gate::holdsBack));
        if (free.isEmpty()) {
            return program;
        }
        HeldMove move = free.get();
        moves.made(program);
        return journal.enter(new Decision(program, List.of(move.event()), move.at()), move.signature(), move.grounds());
    }

    /** Whether the decision's last event would wait for a sign-off. */
    public boolean wouldHold(Decision decision) {
        Program program = decision.program();
        return HeldMove.settledBy(
                        decision.events().get(decision.events().size() - 1),
                        program.state().stage())
                .filter(kind -> gate.holdsBack(new SignOffSubject(
                        kind, program.name(), results.of(program, kind).size())))
                .isPresent();
    }

    /** The result whose held move an engineer's decision takes the place of. It is refused if it may not. */
    public Optional<SignOffSubject> displacedBy(Command.ByEngineer command, Decision decision) {
        Program program = decision.program();
        Action action = command instanceof Command.CorrectResponse
                ? Action.RECORD_RESPONSE
                : Action.valueOf(Decision.typeOf(command.getClass()).toUpperCase(Locale.ROOT));
        // A result says nothing of a cell that was added since.
        boolean onlyWording = command instanceof Command.CorrectResponse
                && Objects.requireNonNull(decision.stateAfter().response())
                        .cells()
                        .equals(Objects.requireNonNull(program.state().response())
                                .cells());
        return moves.of(program)
                .filter(move -> action != Action.RECORD_APPROVAL && !onlyWording)
                .map(move -> {
                    if (!move.allows(action)) {
                        throw Problem.conflict(move.inWords() + " It waits for its sign-off, so nothing was done.");
                    }
                    return move.result();
                });
    }

    /** A held move, if there is one, will never be made. */
    public void setAside(Program program, Signature signature, Instant at) {
        moves.of(program).ifPresent(move -> {
            moves.setAside(program);
            approvers.remove(move.result());
            history.append(
                    program,
                    "result_set_aside",
                    "Another course was taken while " + move.result().title() + " waited, so it moves no stage.",
                    move.result(),
                    signature,
                    at);
        });
    }

    private void hold(Program program, HeldMove move) {
        moves.add(move);
        String summary = move.inWords() + " The stage does not move until that is signed off.";
        history.append(program, PastStates.MOVE_HELD, summary, move.result(), Signature.AUTOMATIC, move.at());
        if (move.failed() != null) {
            alerts.raise(WaitAlerts.lowResult(program, move.result(), summary, move.grounds(), move.at()));
        }
        jobs.advance(program.name());
    }
}
