/** {@code compare} and {@code plan}: a new sample against a baseline, and how many pieces that takes. */
package org.gradewatch.cli.compare;
