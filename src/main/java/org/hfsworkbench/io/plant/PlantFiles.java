package org.hfsworkbench.io.plant;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.SheetFiles;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/** The files of one shop: its own tables, a file of settings, and the plant's standing tables. Each is read once. */
@Internal
public final class PlantFiles {
    /** The file names, without their extensions, that a folder's tables have. */
    public static final String TABLE_NAME =
            "(?i)jobs|products|machines|resources|settings|shifts|holidays|downtime|setups.*";

    /** How messages name the instance. */
    final String place;

    final List<Sheet> own;
    private final Path folder;
    private final Consumer<String> warnings;
    private final Optional<Sheet> ofSettings;
    private final Optional<Charset> encoding;
    private final Map<Path, List<Sheet>> others = new HashMap<>();

    /** {@code folder} is where the sheets' files lie. */
    private PlantFiles(
            String place,
            List<Sheet> own,
            Path folder,
            Optional<Sheet> ofSettings,
            Optional<Charset> encoding,
            Consumer<String> warnings) {
        this.place = place;
        this.own = own;
        this.folder = folder;
        this.ofSettings = ofSettings;
        this.encoding = encoding;
        this.warnings = warnings;
    }

    static PlantFiles of(String place, List<Sheet> sheets, Consumer<String> warnings) {
        return new PlantFiles(place, sheets, Path.of(""), Optional.empty(), Optional.empty(), warnings);
    }

    static PlantFiles of(Path path, TableOptions options, Consumer<String> warnings) {
        Optional<Sheet> ofSettings = options.file()
                .flatMap(
                        file -> SheetFiles.read(
                                        file,
                                        Capacity.TABLES,
                                        Optional.of(SettingsTable.NAME),
                                        Optional.empty(),
                                        warnings)
                                .stream()
                                .findFirst());
        // Their faults are reported once all settings are read.
        Findings unheard = new Findings(warning -> {});
        Settings first = new Settings(unheard);
        addGiven(options, ofSettings, first, unheard);
        Optional<Charset> encoding = first.get(Settings.ENCODING, Settings::encoding);
        return new PlantFiles(
                path.toString(),
                load(path, Capacity.TABLES, Optional.empty(), encoding, warnings),
                folderOf(path),
                ofSettings,
                encoding,
                warnings);
    }

    private static void addGiven(
            TableOptions options, Optional<Sheet> ofSettings, Settings settings, Findings findings) {
        settings.addFlags(options.flags());
        ofSettings.ifPresent(
                sheet -> new SettingsTable(sheet, folderOf(options.file().orElseThrow()), settings, findings).read());
    }

    private static Path folderOf(Path path) {
        return Files.isDirectory(path) ? path : path.resolveSibling("");
    }

    /** Fills the settings in, and sorts the other sheets into tables. */
    PlantSheets open(TableOptions options, Settings settings, Findings findings) {
        addGiven(options, ofSettings, settings, findings);
        settings.get(Settings.ENCODING, Settings::encoding);
        List<Sheet> tables = without(own, options.file().stream());
        if (!PlantSheets.isLone(tables)) {
            PlantSheets.settingsAmong(tables, settings)
                    .ifPresent(sheet -> new SettingsTable(sheet, folder, settings, findings).read());
        }
        List<Sheet> standing = settings.row(Settings.WITH)
                .filter(row -> mayFollow(row, options, findings))
                .flatMap(row -> settings.parse(row, text -> standing(row, options, settings, findings)))
                .orElse(List.of());
        settings.addFlags(options.fallbacks());
        return new PlantSheets(tables, standing, settings.mapping(Settings.SHEET), findings);
    }

    private static boolean mayFollow(Settings.Row row, TableOptions options, Findings findings) {
        if (!options.mayNamePaths()) {
            findings.warn(row.place(), "ignored, as no other file is opened from here; add those tables to these");
        }
        return options.mayNamePaths();
    }

    private List<Sheet> standing(Settings.Row row, TableOptions options, Settings settings, Findings findings) {
        Path path;
        try {
            path = row.folder().resolve(row.value());
        } catch (InvalidPathException e) {
            throw new InputException("'" + row.value() + "' is no path; name a folder or a workbook", e);
        }
        List<Sheet> sheets = others.computeIfAbsent(
                path,
                key -> without(
                        load(path, Capacity.TABLES, Optional.empty(), encoding, warnings),
                        Stream.concat(options.file().stream(), Stream.of(Path.of(place)))));
        PlantSheets.settingsAmong(sheets, settings)
                .ifPresent(sheet -> new SettingsTable(sheet, folderOf(path), settings, findings).read());
        return sheets;
    }

    /** A folder may hold the export or the file of settings too. */
    private static List<Sheet> without(List<Sheet> sheets, Stream<Path> files) {
        Set<Path> taken = files.map(file -> file.toAbsolutePath().normalize()).collect(Collectors.toSet());
        return sheets.stream()
                .filter(sheet -> sheet.isInWorkbook()
                        || !taken.contains(
                                Path.of(sheet.place()).toAbsolutePath().normalize()))
                .toList();
    }

    /** The sheets of a workbook, the tables in a folder, or one CSV file. */
    public static List<Sheet> load(
            Path path,
            Capacity capacity,
            Optional<String> preferred,
            Optional<Charset> encoding,
            Consumer<String> warnings) {
        if (Files.isDirectory(path)) {
            List<Path> tables = tableFiles(path);
            Set<String> names =
                    tables.stream().map(file -> Cell.key(TextFile.stem(file))).collect(Collectors.toSet());
            for (Path other : TextFile.list(path)) {
                String key = Cell.key(TextFile.stem(other));
                String cure =
                        "a folder's tables must be CSV files; save it as CSV, or put all the tables in one workbook";
                boolean isUnread =
                        !names.contains(key) && TextFile.extension(other).matches("xls.?|ods");
                if (isUnread && key.matches("jobs|machines|shifts|downtime|setups( .*)?")) {
                    throw new InputException(other + ": " + cure);
                } else if (isUnread
                        && key.matches("settings|(product|shift|machine|resource|holiday)s?|downtimes|setup( .*)?")) {
                    // Released folders may hold these, so they cannot be refused.
                    warnings.accept(other + ": ignored: " + cure);
                }
            }
            return tables.stream()
                    .map(file -> CsvFiles.read(file, capacity, encoding, warnings))
                    .toList();
        }
        return SheetFiles.read(path, capacity, preferred, encoding, warnings);
    }

    public static List<Path> tableFiles(Path folder) {
        return TextFile.list(folder).stream()
                .filter(file -> {
                    String extension = TextFile.extension(file).strip();
                    return extension.matches("[ct]sv")
                            || (extension.equals("txt")
                                    && Cell.key(TextFile.stem(file)).matches(TABLE_NAME));
                })
                .toList();
    }
}
