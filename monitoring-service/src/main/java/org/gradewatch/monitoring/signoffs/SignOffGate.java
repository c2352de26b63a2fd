package org.gradewatch.monitoring.signoffs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import org.gradewatch.api.signoffs.SignOffSetting;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.signoffs.SignOffs;

/** Whether programs and lines may act on a version or a result. */
@Singleton
@Transactional
public class SignOffGate {
    public static final String NEXT_STEP = "Ask an approver to sign it off. The work then goes on by itself.";

    private final Sql sql;
    private final SignOffs signOffs;

    SignOffGate(Sql sql, SignOffs signOffs) {
        this.sql = sql;
        this.signOffs = signOffs;
    }

    public SignOffSetting setting() {
        return new SignOffSetting(sql.number("select count(*) from sign_off_setting where programs_wait") > 0);
    }

    void save(SignOffSetting setting) {
        sql.update("""
                insert into sign_off_setting (programs_wait) values (?)
                on conflict (only_row) do update set programs_wait = excluded.programs_wait""", setting.programsWait());
    }

    public boolean holdsBack(SignOffSubject subject) {
        return setting().programsWait() && signOffs.of(subject).isEmpty();
    }

    public void requireOpen(SignOffSubject subject) {
        if (holdsBack(subject)) {
            throw Problem.conflict("Nothing was done, as " + subject.title()
                    + " is not signed off. Try again once an approver has signed it off.");
        }
    }
}
