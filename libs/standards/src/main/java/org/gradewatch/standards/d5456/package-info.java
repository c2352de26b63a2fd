/** Structural composite lumber (D5456): qualifying a product, and assuring the quality of its production. */
package org.gradewatch.standards.d5456;
