package org.gradewatch.files;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.files.internal.approved.ApprovedReading;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.standards.d1990.ApprovedValue;

/**
 * The dry design values in a CSV file or a workbook, with a row for each grade and size. Any bad row refuses the file,
 * with an {@link org.gradewatch.standards.working.InvalidInputException} that names the rows.
 *
 * @param warnings what was assumed or passed over
 */
public record ApprovedValueFile(List<ApprovedValue> values, List<String> warnings) {
    public ApprovedValueFile {
        values = List.copyOf(values);
        warnings = List.copyOf(warnings);
    }

    /** Of the options, the encoding and the separator apply. */
    public static ApprovedValueFile read(byte[] content, ReadOptions options) {
        List<String> warnings = new ArrayList<>();
        List<ApprovedValue> values = new ApprovedReading(warnings)
                .read(Content.of(content), options.forReading().stated());
        return new ApprovedValueFile(values, warnings);
    }
}
