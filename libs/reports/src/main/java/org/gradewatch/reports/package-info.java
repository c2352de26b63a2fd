/** Reports as HTML and PDF, which the services and the command line write alike. */
package org.gradewatch.reports;
