/**
 * Holds today's routes, events and commands to those of each release. Each is put as JSON Schemas of what it takes
 * and gives, so that one comparison serves all three.
 */
package org.gradewatch.system.releases;
