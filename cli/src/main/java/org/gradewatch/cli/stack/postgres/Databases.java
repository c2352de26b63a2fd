package org.gradewatch.cli.stack.postgres;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Digest;

/** A database for each service on one server. */
public final class Databases {
    private final Login administrator;
    private final boolean ownRoles;

    private Databases(Login administrator, boolean ownRoles) {
        this.administrator = administrator;
        this.ownRoles = ownRoles;
    }

    /** Each service has a role that can open its own database alone. */
    public static Databases withOwnRoles(Login superuser) {
        return new Databases(superuser, true);
    }

    /** For somebody else's server, where creating roles may not be allowed. */
    public static Databases sharingLogin(Login login) {
        return new Databases(login, false);
    }

    public String server() {
        return administrator.toString();
    }

    public Login loginOf(StackService service) {
        Login login = administrator.inDatabase(service.database());
        return ownRoles
                ? new Login(login.url(), service.database(), Digest.of(List.of(login.password(), service.id())))
                : login;
    }

    public void createMissing() {
        try (Connection connection = administrator.connect();
                Statement statement = connection.createStatement()) {
            for (StackService service : StackService.values()) {
                String name = service.database();
                if (ownRoles && !exists(connection, "select from pg_roles where rolname = ?", name)) {
                    // A failed statement would otherwise be logged, password and all.
                    statement.execute("set log_min_error_statement = panic");
                    statement.execute("create role " + name + " login password '"
                            + loginOf(service).password() + "'");
                }
                if (!exists(connection, "select from pg_database where datname = ?", name)) {
                    statement.execute("create database " + name + (ownRoles ? " owner " + name : ""));
                }
                if (ownRoles) {
                    statement.execute("revoke all on database " + name + " from public");
                }
            }
        } catch (SQLException e) {
            throw new CommandFailure("Cannot set up the databases at " + administrator + ": " + e.getMessage(), e);
        }
    }

    private static boolean exists(Connection connection, String query, String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            statement.setString(1, name);
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next();
            }
        }
    }
}
