/** Programs, their verdicts and history, and what an engineer asks of them. */
package org.gradewatch.api.programs;
