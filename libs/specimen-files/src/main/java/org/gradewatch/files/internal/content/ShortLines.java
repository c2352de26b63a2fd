package org.gradewatch.files.internal.content;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Refuses an endless line before it fills the memory. */
public final class ShortLines extends FilterReader {
    private int line = 1;
    private int length;

    public ShortLines(Reader in) {
        super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int most) throws IOException {
        int count = super.read(buffer, offset, most);
        for (int i = offset; i < offset + count; i++) {
            line += buffer[i] == '\n' ? 1 : 0;
            length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
            if (length > ParserLimits.ROW_CHARACTERS) {
                throw ParserLimits.exceeded("line " + line, ParserLimits.ROW_CHARACTERS, "characters");
            }
        }
        return count;
    }
}
