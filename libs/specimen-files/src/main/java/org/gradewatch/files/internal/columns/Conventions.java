package org.gradewatch.files.internal.columns;

import org.gradewatch.files.internal.cells.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of a file says about a column whose numbers could be read two ways.
 *
 * @param shown the decimal mark that all the telling numbers of the file use
 * @param pointCustomary whether the format is one in which a decimal comma would be out of place
 */
record Conventions(@Nullable DecimalMark shown, boolean pointCustomary) {}
