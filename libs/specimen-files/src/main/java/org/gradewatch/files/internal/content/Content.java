package org.gradewatch.files.internal.content;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.gradewatch.files.FileLimits;
import org.gradewatch.standards.working.InvalidInputException;

/** Bytes that can be read more than once. */
public sealed interface Content {
    static Content of(byte[] bytes) {
        checkSize(bytes.length);
        return new InMemory(bytes);
    }

    static Content of(Path file) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException("file", "this is a folder, not a file");
        }
        try {
            if (Files.isRegularFile(file)) {
                checkSize(Files.size(file));
                return new OnDisk(file, Files.size(file));
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return of(pipe.readNBytes((int) FileLimits.BYTES + 1));
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    static void checkSize(long size) {
        if (size > FileLimits.BYTES) {
            throw ParserLimits.exceeded("the file", FileLimits.BYTES >> 20, "MB");
        }
    }

    static InvalidInputException unreadable(IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file"
                : cause instanceof AccessDeniedException
                        ? "you have no permission to read the file"
                        : "the file could not be read: " + cause.getMessage();
        return new InvalidInputException("file", reason);
    }

    long size();

    InputStream open() throws IOException;

    SeekableByteChannel openChannel() throws IOException;

    ReadableWorkbook openWorkbook(ReadingOptions options) throws IOException;

    default byte[] head(int most) {
        try (InputStream in = open()) {
            return in.readNBytes((int) Math.min(most, size()));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    final class InMemory implements Content {
        private final byte[] bytes;

        private InMemory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public SeekableByteChannel openChannel() {
            return new SeekableInMemoryByteChannel(bytes);
        }

        @Override
        public ReadableWorkbook openWorkbook(ReadingOptions options) throws IOException {
            return new ReadableWorkbook(open(), options);
        }
    }

    record OnDisk(Path file, long size) implements Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }

        @Override
        public SeekableByteChannel openChannel() throws IOException {
            return Files.newByteChannel(file);
        }

        @Override
        public ReadableWorkbook openWorkbook(ReadingOptions options) throws IOException {
            return new ReadableWorkbook(file.toFile(), options);
        }
    }
}
