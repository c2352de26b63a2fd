package org.gradewatch.files.internal.content;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Content with its encoding settled.
 *
 * @param assumed whether the encoding is a code page that the file does not name
 */
public record Text(Content content, Charset charset, int markLength, boolean assumed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 16;
    /** Western text has an accent here and there. Cyrillic, Greek and Asian text are made of them. */
    private static final int LONGEST_WESTERN_RUN = 2;

    /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
    private static final List<Map.Entry<Charset, byte[]>> MARKS =
            List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE").stream()
                    .map(Charset::forName)
                    .map(charset -> Map.entry(charset, "\uFEFF".getBytes(charset)))
                    .toList();

    public static Text of(Content content, @Nullable Charset stated) {
        byte[] head = content.head(512);
        for (Map.Entry<Charset, byte[]> mark : MARKS) {
            int length = mark.getValue().length;
            if (head.length >= length && Arrays.equals(head, 0, length, mark.getValue(), 0, length)) {
                return new Text(content, mark.getKey(), length, false).checked();
            }
        }
        Charset charset = stated != null ? stated : unmarkedUtf16(head);
        if (charset != null) {
            return new Text(content, charset, 0, false).checked();
        }
        var bytes = new HighBytes(content);
        var utf8 = new Text(content, StandardCharsets.UTF_8, 0, false);
        if (bytes.firstLine == 0 || utf8.firstBadLine() == 0) {
            return utf8;
        }
        if (bytes.utf8Pairs * 4 > bytes.count) {
            return utf8.checked();
        }
        if (bytes.longestRun > LONGEST_WESTERN_RUN) {
            throw new InvalidInputException(
                    "encoding",
                    "line " + bytes.firstLine + " is not UTF-8 text, and the file does not name its code page. Save it"
                            + " as UTF-8, or name the code page, such as --encoding windows-1251");
        }
        return new Text(content, WESTERN, 0, true).checked();
    }

    private static @Nullable Charset unmarkedUtf16(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) * 4 <= head.length || Math.min(zeros[0], zeros[1]) * 16 > head.length) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private Text checked() {
        int line = firstBadLine();
        if (line > 0) {
            throw new InvalidInputException(
                    "encoding",
                    "line " + line + " holds bytes that are not " + charset + " text. Retype them and save the file as"
                            + " UTF-8, or name its encoding with --encoding");
        }
        return this;
    }

    /** Zero if all of the content decodes. */
    private int firstBadLine() {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(BUFFER, content.size() + 8));
        CharBuffer chars = CharBuffer.allocate(bytes.capacity() * 2);
        int line = 1;
        try (InputStream in = content.open()) {
            in.skipNBytes(markLength);
            for (int count = 0; count >= 0; bytes.compact()) {
                count = in.read(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + Math.max(count, 0)).flip();
                boolean bad = decoder.decode(bytes, chars.clear(), count < 0).isError();
                for (int i = 0; i < chars.position(); i++) {
                    line += chars.get(i) == '\n' ? 1 : 0;
                }
                if (bad) {
                    return line;
                }
            }
            return 0;
        } catch (IOException e) {
            throw Content.unreadable(e);
        }
    }

    public Reader open() throws IOException {
        if (content.size() <= BUFFER) {
            return new StringReader(head());
        }
        InputStream in = content.open();
        in.skipNBytes(markLength);
        return new InputStreamReader(in, charset);
    }

    /** Enough of the start to tell how the file is laid out. */
    public String head() {
        byte[] head = content.head(BUFFER);
        return new String(head, markLength, head.length - markLength, charset);
    }

    /** How the bytes above 127 lie in the content. */
    private static final class HighBytes {
        private int firstLine;
        private int longestRun;
        private long count;
        private long utf8Pairs;
        private int line = 1;
        private int run;
        private int previous;

        HighBytes(Content content) {
            byte[] buffer = new byte[(int) Math.min(BUFFER, content.size() + 1)];
            try (InputStream in = content.open()) {
                for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                    for (int i = 0; i < length; i++) {
                        add(buffer[i] & 0xFF);
                    }
                }
            } catch (IOException e) {
                throw Content.unreadable(e);
            }
        }

        private void add(int value) {
            if (value < 0x80) {
                line += value == '\n' ? 1 : 0;
                run = 0;
                return;
            }
            firstLine = firstLine == 0 ? line : firstLine;
            count++;
            utf8Pairs += run == 1 && (previous == 0xC2 || previous == 0xC3) && value < 0xC0 ? 1 : 0;
            longestRun = Math.max(longestRun, ++run);
            previous = value;
        }
    }
}
