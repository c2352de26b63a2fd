/** The events that pass between services, their topics, and the one JSON form of the project. */
package org.gradewatch.events;
