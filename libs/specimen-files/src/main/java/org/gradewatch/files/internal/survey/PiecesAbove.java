package org.gradewatch.files.internal.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.tables.Heading;

/** What the tables read so far say of the pieces, for a later table that holds only their statistics. */
public final class PiecesAbove {
    private final Tallies tallies = new Tallies();
    private final Map<List<String>, PieceForm> formsByHeader = new HashMap<>();

    Tallies tallies() {
        return tallies;
    }

    PieceForm formUnder(Heading heading, List<Column> columns) {
        return formsByHeader.computeIfAbsent(heading.labels(), labels -> new PieceForm(heading.width(), columns));
    }
}
