/** Qualifies composite lumber products from their samples (D5456 Sections 6 and 7), and publishes their versions. */
package org.gradewatch.derivation.composite;
