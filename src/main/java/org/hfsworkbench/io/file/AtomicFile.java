package org.hfsworkbench.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Stream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/** Writes a file whole or not at all, so that a kill or a full disk never harms what was there. */
@Internal
public final class AtomicFile {
    /** Produces a file's bytes or text. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private AtomicFile() {}

    public static void writeText(Path file, Content<Writer> content) {
        writeText(file, Long.MAX_VALUE, content);
    }

    /** Refuses a file that would be larger than its reader takes. */
    public static void writeText(Path file, long mostBytes, Content<Writer> content) {
        write(file, mostBytes, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** The content must not close the stream. */
    public static void write(Path file, Content<OutputStream> content) {
        write(file, Long.MAX_VALUE, content);
    }

    private static void write(Path file, long mostBytes, Content<OutputStream> content) {
        try {
            if (isDevice(file)) {
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, mostBytes, content);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot write " + file + ": " + reason(e) + "; any earlier file is unchanged", e);
        }
    }

    private static void replace(Path file, long mostBytes, Content<OutputStream> content) throws IOException {
        Path draft = draftBeside(file);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file)
                        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                if (channel.size() > mostBytes) {
                    throw new InputException(
                            "cannot write " + file + ": it would be past the limit of " + (mostBytes >> 20)
                                    + " MB, and could not be read back; use families in place of full setup matrices");
                }
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Fails now, and not after a long solve, if the file cannot be written. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("cannot write " + file + ": it is a folder; give a file name");
        }
        if (isDevice(file)) {
            return;
        }
        try {
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            Files.delete(Files.createFile(draftBeside(file)));
        } catch (IOException e) {
            throw new InputException(
                    "cannot write " + file + ": " + reason(e) + "; choose a folder that exists and is writable", e);
        }
    }

    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + file + ": " + reason(e), e);
        }
    }

    /** With all that it holds. */
    public static void deleteFolder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).forEach(AtomicFile::delete);
        }
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(
                    "cannot create the folder " + folder + ": " + reason(e) + "; choose another place", e);
        }
    }

    /** Whether the path is a device or a pipe, such as standard output, which is written to and never replaced. */
    public static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static Path draftBeside(Path file) {
        return file.resolveSibling(".hfs-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }
}
