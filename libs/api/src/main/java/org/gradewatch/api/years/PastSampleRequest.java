package org.gradewatch.api.years;

import java.time.LocalDate;

public record PastSampleRequest(String sample, LocalDate testedOn) {}
