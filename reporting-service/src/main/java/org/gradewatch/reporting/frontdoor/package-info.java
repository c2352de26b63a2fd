/**
 * One address for the whole API: forwards the other services' routes, and makes the clients by which pages call them.
 */
package org.gradewatch.reporting.frontdoor;
