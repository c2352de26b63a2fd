/** Composite lumber (D5456): products and their versions, and the lines that hold production to them. */
package org.gradewatch.api.composite;
