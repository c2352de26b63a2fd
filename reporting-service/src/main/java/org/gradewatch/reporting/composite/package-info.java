/** The pages of composite lumber (D5456): products and their versions, production lines, lots and evaluations. */
package org.gradewatch.reporting.composite;
