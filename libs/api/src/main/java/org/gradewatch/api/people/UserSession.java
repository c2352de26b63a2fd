package org.gradewatch.api.people;

import java.time.Instant;

/**
 * A browser in which a person is signed in.
 *
 * @param id ends the session, and cannot open it
 * @param browser as the browser describes itself
 */
public record UserSession(String id, Instant startedAt, Instant expiresAt, String address, String browser) {}
