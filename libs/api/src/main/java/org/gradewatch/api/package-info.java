/** The records that routes take and give, one package for each feature. Services, pages and the command line all use these, so a renamed field fails the build. */
package org.gradewatch.api;
