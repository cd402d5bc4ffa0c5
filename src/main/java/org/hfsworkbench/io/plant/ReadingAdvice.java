package org.hfsworkbench.io.plant;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Spelling;

/** For tables that cannot be read: their columns with a sample of each, and the flags that would most likely read them, once tried. */
final class ReadingAdvice {
    private static final Pattern ABOUT_THE_LAYOUT = Pattern.compile(
            "--(column|sheet|machines)\\b|no row is a header|no column of its own|no table has the column");
    private static final int MOST_COLUMNS = 60;
    private static final int LONGEST_SAMPLE = 40;
    private static final int MOST_LEFT = 4;
    private static final Map<String, List<String>> REQUIRED = new TreeMap<>(Map.of(
            "machines", List.of("Stage", "Machine"),
            "shifts", List.of("Machine", "From", "To", "Days"),
            "downtime", List.of("Machine", "From", "To"),
            "setups", List.of("Stage", "From", "To", "Time")));

    private final PlantFiles files;
    private final List<String> flags = new ArrayList<>();
    private final List<String> listing = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Findings quiet = new Findings(warning -> {});
    private TableOptions options;
    private Settings settings = new Settings(quiet);

    ReadingAdvice(PlantFiles files, TableOptions options) {
        this.files = files;
        this.options = options;
    }

    /** For the warning on the columns that a table does not use. */
    static String onUnused(Table table) {
        Set<Integer> used = table.usedColumns();
        List<String> lacking = Stream.of(
                        "Due", "Release", "Status", "Quantity done", "Time left", "Setup", "Sequence", "Family")
                .filter(ours -> table.columnsLike(Cell.key(ours)).length == 0
                        && !table.sheet().conventions().lacks(ours))
                .filter(ours -> table.sheet().isRearranged() || !ours.matches("Setup|Sequence|Time left"))
                .toList();
        return new ColumnGuess(table, lacking, column -> !used.contains(column), false)
                .headers().entrySet().stream()
                        .map(mapped -> flag("--column", mapped.getKey(), mapped.getValue()))
                        .reduce((first, later) -> first + " " + later)
                        .map(all -> ". If they mean what they seem to, give " + all)
                        .orElse("");
    }

    /** As a shell takes it. */
    private static String flag(String name, String ours, String theirs) {
        String pair = ours + "=" + theirs;
        return name + " "
                + (pair.matches("[\\p{L}\\p{N}=+._-]+")
                        ? pair
                        : pair.matches("[^\"$`\\\\!]*") ? '"' + pair + '"' : "'" + pair.replace("'", "'\\''") + "'");
    }

    InputException addedTo(InputException failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            guess();
        } catch (InputException e) {
            return failure;
        }
        List<String> left = flags.isEmpty() ? List.of() : attempt();
        boolean helps = !flags.isEmpty() && left.stream().noneMatch(complaint -> isAlike(complaint, message));
        if (!helps && !ABOUT_THE_LAYOUT.matcher(message).find()) {
            return failure;
        }
        List<String> lines = new ArrayList<>(List.of(message, ""));
        lines.addAll(listing);
        if (helps) {
            lines.add((left.isEmpty() ? "These flags read it" : "These flags most likely fit")
                    + ". They are guessed from the headers, so check each:");
            lines.add("  " + String.join(" ", flags));
            lines.addAll(remarks);
            left.stream().limit(MOST_LEFT).forEach(complaint -> lines.add("Still to mend then: " + complaint));
        }
        return new InputException(String.join("\n", lines).strip(), failure);
    }

    /** A mapped column has another name in a message's place. */
    private static boolean isAlike(String complaint, String message) {
        return message.contains(complaint.replaceFirst("^.*?: ", ""));
    }

    /** What is still wrong with the flags. */
    private List<String> attempt() {
        List<String> left = new ArrayList<>();
        try {
            PlantReader.read(files, "", options, warning -> {
                if (warning.matches(".*ignored the column '.*', because.*")) {
                    left.add(warning);
                }
            });
        } catch (InputException e) {
            left.addAll(
                    0,
                    Arrays.stream(String.valueOf(e.getMessage()).split("\n {2}", -1))
                            .filter(line -> !line.endsWith(" problems:"))
                            .toList());
        }
        return left;
    }

    private PlantSheets open() {
        settings = new Settings(quiet);
        return files.open(options, settings, new Findings(warning -> {}));
    }

    private void guess() {
        PlantSheets sheets = open();
        if (sheets.table(PlantSheets.JOBS).isEmpty()) {
            chooseSheets(sheets);
            sheets = open();
        }
        KnownMachines known = KnownMachines.of(sheets.table("machines"));
        Optional<Table> jobs = sheets.table(PlantSheets.JOBS).flatMap(this::tableOf);
        boolean hasProducts = sheets.table(ProductsTable.NAME)
                .filter(sheet -> sheet.rows().size() > 1)
                .isPresent();
        boolean hasMachines = sheets.table("machines").isPresent();
        jobs.ifPresent(table -> guessOrders(table, known, hasProducts, hasMachines));
        sheets.table(ProductsTable.NAME)
                .flatMap(this::tableOf)
                .filter(table -> hasProducts)
                .ifPresent(table -> guessProducts(table, known));
        for (Map.Entry<String, List<String>> required : REQUIRED.entrySet()) {
            String[] first = required.getValue().stream()
                    .filter(ours -> !ours.equals("Days"))
                    .toArray(String[]::new);
            sheets.table(required.getKey())
                    .filter(sheet -> Table.headerOf(sheet, first).isEmpty())
                    .flatMap(this::tableOf)
                    .ifPresent(table -> offer(
                            table,
                            required.getKey() + ".",
                            new ColumnGuess(table, required.getValue(), column -> true, true).headers()));
        }
    }

    private Optional<Table> tableOf(Sheet sheet) {
        return Headers.likeliest(sheet).map(header -> new Table(sheet, header, quiet));
    }

    /** Each table goes to the sheet with the most of its columns; a fitting name counts for three. */
    private void chooseSheets(PlantSheets known) {
        List<Table> free = new ArrayList<>(files.own.stream()
                .filter(sheet -> !known.tables.containsValue(sheet))
                .flatMap(sheet -> tableOf(sheet).stream())
                .toList());
        listing.add("The sheets are "
                + Spelling.some(
                        files.own.stream()
                                .map(sheet -> "'" + sheet.name() + "'")
                                .toList(),
                        MOST_COLUMNS) + ".");
        ToIntBiFunction<String, Table> byName = (ours, table) ->
                Vocabulary.rank("sheet", ours, table.sheet().name(), true).isPresent() ? 3 : 0;
        Optional<Table> jobs = free.stream()
                .filter(table ->
                        guessAll(table).columns.containsKey("Job") || byName.applyAsInt(PlantSheets.JOBS, table) > 0)
                .reduce(BinaryOperator.maxBy(Comparator.comparingInt(
                        table -> guessAll(table).columns.size() + byName.applyAsInt(PlantSheets.JOBS, table))))
                .or(() -> free.stream()
                        .max(Comparator.comparingInt(table -> table.rows().size())));
        jobs.ifPresent(table -> choose(PlantSheets.JOBS, table, free));
        if (jobs.filter(table -> !guessAll(table).hasTimes()).isPresent()
                && known.table(ProductsTable.NAME).isEmpty()) {
            free.stream()
                    .filter(table -> guessAll(table).columns.containsKey("Product")
                            && (guessAll(table).hasTimes() || byName.applyAsInt(ProductsTable.NAME, table) > 0))
                    .findFirst()
                    .ifPresent(table -> choose(ProductsTable.NAME, table, free));
        }
        free.stream()
                .filter(table -> known.table("machines").isEmpty()
                        && byName.applyAsInt("machines", table) > 0
                        && guessAll(table).columns.keySet().containsAll(List.of("Stage", "Machine")))
                .findFirst()
                .ifPresent(table -> choose("machines", table, free));
    }

    private static ColumnGuess guessAll(Table table) {
        return new ColumnGuess(
                table,
                Stream.concat(ColumnGuess.OF_ORDERS.stream(), ColumnGuess.OF_STEPS.stream())
                        .toList(),
                column -> true,
                true);
    }

    private void remarkOnTime(Map<String, String> headers) {
        remarks.add("If '" + headers.get("Time")
                + "' is for a piece and not for the whole order, write Time each in place of Time.");
    }

    private void choose(String ours, Table table, List<Table> free) {
        free.remove(table);
        flags.add(flag("--sheet", ours, table.sheet().name()));
        options = options.withSheets(Map.of(ours, table.sheet().name()));
    }

    private void guessOrders(Table table, KnownMachines known, boolean hasProducts, boolean hasMachines) {
        ColumnGuess all = guessAll(table);
        if (!hasProducts) {
            all.completeOrders();
        }
        ColumnGuess guess = (hasProducts ? all.hasTimes() : all.hasSteps())
                ? all
                : new ColumnGuess(table, ColumnGuess.OF_ORDERS, column -> !known.has(table.headerOf(column)), true);
        if (!hasProducts || !guess.columns.containsKey("Job") || guess.columns.containsKey("Line")) {
            guess.completeOrders();
        }
        Map<String, String> headers = guess.headers();
        headers.keySet().removeIf(ours -> ours.equals("Product") && !hasProducts);
        offer(table, "", headers);
        if (!guess.hasSteps()
                && !hasProducts
                && !hasMachines
                && settings.row(Settings.MACHINES).isEmpty()
                && guess.numbers().length > 0) {
            List<Integer> counts = Collections.nCopies(guess.numbers().length, 1);
            options = options.withMachines(counts);
            flags.add("--machines " + options.flag(Settings.MACHINES).orElseThrow());
            remarks.add("Each 1 is the number of machines at a stage: "
                    + Arrays.stream(guess.numbers()).mapToObj(table::headerOf).collect(Collectors.joining(", ")) + ".");
        }
        if (headers.containsKey("Time")
                && guess.columns.containsKey("Quantity")
                && !guess.columns.containsKey("Time each")) {
            remarkOnTime(headers);
        }
        if (guess.hasSteps() && guess.numbers().length > 0) {
            remarks.add("These numbers would not count: "
                    + Arrays.stream(guess.numbers()).mapToObj(table::headerOf).collect(Collectors.joining(", "))
                    + ". A column can also be Quantity, Quantity done, Time left, "
                    + String.join(", ", ColumnGuess.OF_STEPS) + " or Weight.");
        }
        if (settings.row(Settings.UNIT).isEmpty()
                && Stream.of("Time", "Time each", "Time left", "Setup")
                        .flatMap(ours -> Stream.ofNullable(guess.columns.get(ours)))
                        .anyMatch(column ->
                                HeaderUnits.ofTime(table.headerOf(column)).isEmpty())) {
            remarks.add(
                    "Times with no unit count as minutes. For hours, give --unit hours, or name one column's unit as in --column \"Time (h)=...\".");
        }
        if (settings.row(Settings.BEGIN).isEmpty()
                && guess.columns.values().stream().anyMatch(guess::isDates)) {
            String today = LocalDate.now(ZoneId.systemDefault()) + "T06:00";
            flags.add("--begin " + today);
            options = options.with(Settings.BEGIN, Optional.of(today));
        }
    }

    private void guessProducts(Table table, KnownMachines known) {
        IntPredicate free = column -> !known.has(table.headerOf(column));
        ColumnGuess steps = new ColumnGuess(
                table,
                Stream.concat(Stream.of("Product", "Family"), ColumnGuess.OF_STEPS.stream())
                        .toList(),
                free,
                true);
        Map<String, String> headers =
                (steps.hasTimes() ? steps : new ColumnGuess(table, List.of("Product", "Family"), free, true)).headers();
        offer(table, ProductsTable.NAME + ".", headers);
        if (headers.containsKey("Time") && !headers.containsKey("Time each")) {
            remarkOnTime(headers);
        }
    }

    /** What the user has mapped stays as it is. */
    private void offer(Table table, String prefix, Map<String, String> headers) {
        list(table);
        List<Settings.Row> given = settings.mapping(Settings.COLUMN);
        headers.forEach((ours, theirs) -> {
            if (given.stream()
                    .noneMatch(row ->
                            row.value().equalsIgnoreCase(theirs) || row.name().equalsIgnoreCase(prefix + ours))) {
                flags.add(flag("--column", prefix + ours, theirs));
                options = options.withColumns(Map.of(prefix + ours, theirs));
            }
        });
    }

    private void list(Table table) {
        int[] columns =
                Arrays.stream(table.columnsLike("(?s).+")).limit(MOST_COLUMNS).toArray();
        int width = Arrays.stream(columns)
                .map(column -> shortened(table.headerOf(column)).length())
                .max()
                .orElse(0);
        listing.add("The columns of " + table.sheet().place() + ", with a sample of each:");
        for (int column : columns) {
            String header = shortened(table.headerOf(column));
            listing.add("  " + header + " ".repeat(width + 2 - header.length())
                    + table.filledCells(column).stream()
                            .findFirst()
                            .map(cell -> shortened(cell.text()))
                            .orElse("(empty)"));
        }
    }

    private static String shortened(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ");
        return line.codePointCount(0, line.length()) > LONGEST_SAMPLE
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_SAMPLE)) + "..."
                : line;
    }
}
