package org.hfsworkbench.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;

/** The one place where input files are opened and decoded. */
@Internal
public final class TextFile {
    private static final int PEEK = 4096;

    /** Reads decoded text. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(BufferedReader in) throws IOException;
    }

    private TextFile() {}

    /** Parses a file of UTF-8, UTF-16 or UTF-32, and puts the file's name in front of every complaint. */
    public static <T> T read(Path file, Parser<T> parser) {
        return read(file, Limits.JSON_BYTES, UTF_8, parser);
    }

    /** The same with another limit on its size. */
    public static <T> T read(Path file, long mostBytes, Parser<T> parser) {
        return read(file, mostBytes, UTF_8, parser);
    }

    /** The same for a table. One that is not Unicode has the given encoding, or else Windows-1252. */
    public static <T> T readTable(
            Path file, long mostBytes, Optional<Charset> encoding, Consumer<String> warnings, Parser<T> parser) {
        try {
            return read(file, mostBytes, UTF_8, parser);
        } catch (InputException e) {
            if (!(e.getCause() instanceof CharacterCodingException)) {
                throw e;
            }
            if (encoding.isEmpty()) {
                warnings.accept(
                        file
                                + " is not Unicode and is read as Windows-1252; if names look wrong, save it as UTF-8, or name its encoding as in --set Encoding=GBK");
            }
            return read(file, mostBytes, encoding.orElseGet(() -> Charset.forName("windows-1252")), parser);
        }
    }

    /** The file's first characters, for recognising its format. */
    public static String beginning(Path file) {
        try (InputStream in = new BufferedInputStream(open(file, Long.MAX_VALUE))) {
            Charset charset = detect(in, UTF_8);
            return new String(in.readNBytes(PEEK), charset)
                    .replace("\uFEFF", "")
                    .stripLeading();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The file's first four bytes, in hexadecimal. */
    public static String signature(Path file) {
        try (InputStream in = open(file, Long.MAX_VALUE)) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static <T> T read(Path file, long limit, Charset unmarked, Parser<T> parser) {
        try (InputStream in = new BufferedInputStream(open(file, limit))) {
            BufferedReader reader = new BufferedReader(
                    new InputStreamReader(in, detect(in, unmarked).newDecoder()));
            do {
                reader.mark(1);
            } while (reader.read() == '\uFEFF');
            reader.reset();
            return parser.parse(reader);
        } catch (InputException e) {
            throw e.at(file);
        } catch (UncheckedIOException e) {
            throw unreadable(file, requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static InputStream open(Path file, long limit) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not an ordinary file");
        }
        if (Files.size(file) > limit) {
            throw new IOException("it is larger than the limit of " + (limit >> 20) + " MB");
        }
        return Files.newInputStream(file);
    }

    /** Goes by a byte-order mark, or by where the zero bytes of an ASCII character stand. */
    private static Charset detect(InputStream in, Charset unmarked) throws IOException {
        in.mark(4);
        String start = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        } else if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("fffe.*|..00.*")) {
            return StandardCharsets.UTF_16LE;
        } else if (start.matches("feff.*|00.*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.startsWith("efbbbf") ? UTF_8 : unmarked;
    }

    public static InputException unreadable(Path file, IOException e) {
        return new InputException(
                e instanceof CharacterCodingException
                        ? file + ": the text is damaged or in an unknown encoding; save it as UTF-8"
                        : "cannot read " + file + ": " + AtomicFile.reason(e) + "; check the file and its name",
                e);
    }

    /** The file's name without its folder and extension. */
    public static String stem(Path file) {
        Path name = file.toAbsolutePath().normalize().getFileName();
        return name == null ? "instance" : name.toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The file's extension in lower case, or an empty string. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** A folder's entries by name, without hidden files and spreadsheets' lock files. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !String.valueOf(file.getFileName()).matches("(\\.|~\\$).*"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }
}
