package org.gradewatch.monitoring.programs.together;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.stages.ActionRefusedException;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One program's part of a step, in a transaction of its own. It holds what the work gave, or why it was refused. */
record Attempt<T>(@Nullable T result, @Nullable String obstacle) {
    private static final class Undo extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A preview runs the real thing and undoes it, so the two cannot differ in their rules. */
    static <T> Attempt<T> of(boolean preview, Supplier<T> work) {
        var result = new AtomicReference<T>();
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                result.set(work.get());
                if (preview) {
                    throw new Undo();
                }
            });
        } catch (Undo undone) {
            return new Attempt<>(result.get(), null);
        } catch (Problem | InvalidInputException | ActionRefusedException refusal) {
            return new Attempt<>(null, String.valueOf(refusal.getMessage()));
        }
        return new Attempt<>(result.get(), null);
    }
}
