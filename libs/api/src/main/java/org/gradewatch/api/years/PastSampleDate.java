package org.gradewatch.api.years;

import java.time.LocalDate;

public record PastSampleDate(LocalDate testedOn) {}
