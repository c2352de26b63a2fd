package org.gradewatch.monitoring.programs;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** No row stays in the session, where it would hide what another replica stored before a lock was had. */
@ApplicationScoped
class ProgramRows implements PanacheRepositoryBase<ProgramRow, String> {
    Optional<Program> read(String name) {
        return findByIdOptional(name).map(this::released);
    }

    List<Program> readAll() {
        return list("order by name").stream().map(this::released).toList();
    }

    /** Makes the row if there is none. */
    void change(String name, Consumer<ProgramRow> change) {
        ProgramRow row = findByIdOptional(name).orElseGet(ProgramRow::new);
        change.accept(row);
        persistAndFlush(row);
        getEntityManager().detach(row);
    }

    private Program released(ProgramRow row) {
        getEntityManager().detach(row);
        return row.read();
    }
}
