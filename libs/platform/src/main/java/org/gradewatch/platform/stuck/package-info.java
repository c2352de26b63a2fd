/** Work that cannot go on, counted for the home page. */
package org.gradewatch.platform.stuck;
