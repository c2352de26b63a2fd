/** The PostgreSQL that {@code up} starts, with a database for each service. */
package org.gradewatch.cli.stack.postgres;
