package org.gradewatch.api.people;

import java.time.Instant;

/** An address that works once. Whoever holds it can use it. */
public record OneTimeLink(String link, Instant expiresAt) {}
