/** What an admin asks of one service. */
package org.gradewatch.api.operations;
