/** Taking, keeping and asking for sign-offs, in the same way for every kind of thing. */
package org.gradewatch.platform.signoffs;
