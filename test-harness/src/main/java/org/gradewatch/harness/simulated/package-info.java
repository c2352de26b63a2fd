/** Simulated wood, and stand-ins for the people and programs around a service. */
package org.gradewatch.harness.simulated;
