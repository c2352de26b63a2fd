package org.gradewatch.ingest.sampling;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.api.sampling.CollectionRequest;
import org.gradewatch.api.sampling.MillReplacementRequest;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingPlan.Collected;
import org.gradewatch.api.sampling.SamplingPlan.PlannedMill;
import org.gradewatch.api.sampling.SamplingPlan.Replacement;
import org.gradewatch.api.sampling.SamplingPlan.Revision;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.api.sampling.SamplingState;
import org.gradewatch.ingest.mills.Mills;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.standards.d1990.sampling.Draw;
import org.gradewatch.standards.d1990.sampling.MillDraw;
import org.jspecify.annotations.Nullable;

/** Draws and changes plans. Each change decides which wood is tested, so each is recorded. */
@Singleton
class PlanChanges {
    private static final String KIND = "sampling-plans";
    /** Each piece gets a label on one page. */
    private static final int MOST_PIECES = 10_000;

    private final SamplingPlans plans;
    private final PlanProgress progress;
    private final Mills mills;
    private final Precondition precondition;
    private final AuditTrail trail;
    private final Caller caller;
    private final Clock clock;

    PlanChanges(
            SamplingPlans plans,
            PlanProgress progress,
            Mills mills,
            Precondition precondition,
            AuditTrail trail,
            Caller caller,
            Clock clock) {
        this.plans = plans;
        this.progress = progress;
        this.mills = mills;
        this.precondition = precondition;
        this.trail = trail;
        this.caller = caller;
        this.clock = clock;
    }

    /** The mills are drawn again, from today's register, only if the seed, the counts or the species change. */
    @Transactional
    SamplingPlan put(String name, SamplingPlanRequest request) {
        SamplingPlanRequest asked = checked(request);
        plans.lock(Names.require("plan", name));
        StoredPlan old = plans.find(name).orElse(null);
        SamplingPlan before = old == null ? null : progress.of(old);
        precondition.check("The sampling plan " + name, before);
        if (before != null && before.editable().equals(asked)) {
            return before;
        }
        String reason = Reasons.optional("reason", request.reason());
        List<Revision> revisions = before == null ? List.of() : revisions(before, asked, reason);
        StoredPlan plan;
        DrawnRegister register;
        if (old != null && drawsAlike(old.asked(), asked)) {
            register = plans.registerOf(name);
            plan = new StoredPlan(
                    name, asked, old.drawnAt(), old.draw(), old.collections(), old.replacements(), revisions);
        } else {
            register = DrawnRegister.of(mills.all(), Objects.requireNonNull(asked.species()));
            Draw draw = new MillDraw(register.producers(), asked.seed()).draw(asked.pieces(), asked.perMill());
            plan = new StoredPlan(
                    name,
                    asked,
                    clock.instant(),
                    draw,
                    old == null ? Map.of() : old.collections(),
                    List.of(),
                    revisions);
        }
        plans.save(plan, register);
        trail.record(Change.saved("sampling_plan", old == null ? null : old.asked(), asked, KIND, name)
                .because(reason));
        return progress.of(plan);
    }

    @Transactional
    void delete(String name) {
        plans.lock(name);
        SamplingPlan plan = progress.of(plans.require(name));
        precondition.check("The sampling plan " + name, plan);
        if (plan.begun()) {
            throw Problem.conflict(
                    "Collection has begun, so the plan " + name + " stays on record. Change it, with a reason.");
        }
        plans.delete(name);
        trail.record(Change.of("sampling_plan.deleted", KIND, name).from(plan.editable()));
    }

    @Transactional
    SamplingPlan collect(String name, String code, CollectionRequest request) {
        plans.lock(name);
        StoredPlan plan = plans.require(name);
        PlannedMill mill = millOf(progress.of(plan), code);
        if (request.pieces() < 0 || request.pieces() > mill.pieces()) {
            throw Problem.invalid(
                    "pieces",
                    "The plan takes " + mill.pieces() + " pieces from " + code
                            + ". Give the number collected there so far, from 0 to that.");
        }
        LocalDate day = Objects.requireNonNullElse(request.collectedOn(), plans.today());
        // East of Greenwich it may be tomorrow already.
        if (day.isAfter(plans.today().plusDays(1))) {
            throw Problem.invalid("collected_on", "The day of collection cannot be in the future.");
        }
        var collected = new Collected(request.pieces(), day, Reasons.optional("note", request.note()), caller.name());
        if (!collected.equals(mill.collected())) {
            plan = plan.with(code, collected);
            plans.save(plan, plans.registerOf(name));
            trail.record(Change.of("collection.recorded", KIND, name, "mills", code)
                    .from(mill.collected())
                    .to(collected));
        }
        return progress.of(plan);
    }

    /** The next mill in the order takes over the pieces that this one has not given. */
    @Transactional
    SamplingPlan replace(String name, MillReplacementRequest request) {
        String reason = Reasons.require("reason", request.reason());
        plans.lock(name);
        StoredPlan plan = plans.require(name);
        SamplingPlan now = progress.of(plan);
        PlannedMill mill = millOf(now, request.mill());
        if (now.state() == SamplingState.FINISHED) {
            throw Problem.conflict("The sample " + now.sample() + " is closed, so no other mill can add to it.");
        }
        if (mill.replaced() || mill.uncollected() == 0) {
            throw Problem.conflict(
                    mill.mill() + (mill.replaced() ? " has been replaced already." : " has given all of its pieces."));
        }
        if (mill.next() == null) {
            throw Problem.conflict(
                    "No other mill of the region " + mill.region() + " is left to replace " + mill.mill() + ".");
        }
        var replacement =
                new Replacement(mill.mill(), mill.next(), mill.uncollected(), reason, caller.name(), clock.instant());
        StoredPlan changed = plan.with(replacement);
        plans.save(changed, plans.registerOf(name));
        trail.record(Change.of("mill.replaced", KIND, name, "mills", mill.mill())
                .because(reason)
                .to(Map.of("replaced_by", replacement.replacedBy(), "pieces", replacement.pieces())));
        return progress.of(changed);
    }

    /** A seed that is chosen after the wood has been seen is no longer a random draw (D1990 7.1.2). */
    private List<Revision> revisions(SamplingPlan before, SamplingPlanRequest asked, @Nullable String reason) {
        boolean alike = drawsAlike(before.editable(), asked)
                && before.sample().equals(asked.sample())
                && before.grade().equals(asked.grade())
                && before.size().equals(asked.size());
        if (alike || !before.begun()) {
            return before.revisions();
        }
        if (reason == null) {
            throw Problem.conflict("Collection has begun, so only the due date can change without a reason. Give one,"
                            + " and the plan and its verdict's report will say that it was changed.")
                    .with("field", "reason");
        }
        var revision = new Revision(before.editable(), reason, caller.name(), clock.instant());
        return Stream.concat(before.revisions().stream(), Stream.of(revision)).toList();
    }

    private static boolean drawsAlike(SamplingPlanRequest one, SamplingPlanRequest other) {
        return one.seed().equals(other.seed())
                && one.pieces() == other.pieces()
                && one.perMill() == other.perMill()
                && Objects.equals(one.species(), other.species());
    }

    private static SamplingPlanRequest checked(SamplingPlanRequest given) {
        if (given.pieces() < 1 || given.pieces() > MOST_PIECES) {
            throw Problem.invalid("pieces", "A plan takes from 1 to 10,000 pieces.");
        }
        if (given.dueOn() != null
                && (given.dueOn().getYear() < 1900 || given.dueOn().getYear() > 2099)) {
            throw Problem.invalid("due_on", "The due date must be in a year from 1900 to 2099.");
        }
        if (!given.grade().name().matches("[^\\p{Cc}\\p{Cs}]{1,100}")) {
            throw Problem.invalid("grade", "A grade is one line of 1 to 100 characters.");
        }
        List<String> species = Objects.requireNonNullElse(given.species(), List.<String>of()).stream()
                .map(String::strip)
                .distinct()
                .sorted()
                .toList();
        return new SamplingPlanRequest(
                Names.require("sample", given.sample()),
                given.grade(),
                given.size(),
                given.pieces(),
                given.perMill(),
                given.seed(),
                given.dueOn(),
                species,
                null);
    }

    private static PlannedMill millOf(SamplingPlan plan, String code) {
        return plan.mill(code)
                .orElseThrow(() -> Problem.notFound("The plan " + plan.name() + " takes no pieces from " + code + "."));
    }
}
