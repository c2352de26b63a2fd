/** {@code qualify}: the design stresses of a composite product from files (D5456). */
package org.gradewatch.cli.qualify;
