package org.hfsworkbench.benchmark;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.WorkbookWriter;
import org.hfsworkbench.io.plant.PlantReader;
import org.hfsworkbench.io.plant.TableOptions;
import org.hfsworkbench.testing.Samples;

/**
 * Writes an invented daily export of 484 orders in 1,634 rows on 157 work centres, for a Monday and a Wednesday, and the same ten times
 * as large. It then times reading them.
 */
public final class DailyExport {
    private static final int ORDERS = 484;
    private static final int ROWS = 1634;
    private static final int CENTRES = 157;
    private static final int REPEATS = 7;
    private static final String HEADER =
            "Order,Seq,Work center,Due date,Status,Hours left,Item,Description,Customer,Planner,Order qty,"
                    + "Op description,Dept,Priority,Start date,Warehouse,Job no";
    private static final String SETTINGS =
            "Setting,Value|With,plant|Job column,Order|Running status,Activity reported|Open status,Material issued";

    private DailyExport() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        Path settings = write(folder.resolve("erp.csv"), SETTINGS);
        write(folder.resolve("plant/shifts.csv"), "Machine,Days,From,To|*,Mon-Fri,06:00,22:00");
        write(folder.resolve("plant/holidays.csv"), "Date|2027-03-26|2027-03-29|2027-12-24");
        write(
                folder.resolve("plant/settings.csv"),
                "Unit,minutes|Zone,Europe/Berlin|Objective,tardiness|Begin,2027-01-11 06:00");
        for (int scale : new int[] {1, 10}) {
            for (String day : List.of("monday", "wednesday")) {
                String rows = rows(scale, day.equals("wednesday"));
                write(folder.resolve(day + scale + ".csv"), rows);
                WorkbookWriter.write(
                        folder.resolve(day + scale + ".xlsx"),
                        List.of(CsvFiles.parse("Export", rows.replace('|', '\n'))));
            }
        }
        for (String name : List.of("monday10.csv", "monday1.csv", "monday10.xlsx", "monday1.xlsx")) {
            double[] seconds = IntStream.range(0, REPEATS)
                    .mapToDouble(repeat -> {
                        long began = System.nanoTime();
                        PlantReader.read(
                                folder.resolve(name), TableOptions.NONE.from(Optional.of(settings)), warning -> {});
                        return (System.nanoTime() - began) / 1e9;
                    })
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT, "reading %s: %.3f s, the median of %d%n", name, seconds[REPEATS / 2], REPEATS);
        }
    }

    private static Path write(Path file, String rows) {
        return Samples.write(file, rows.replace('|', '\n'));
    }

    /** By Wednesday a ninth of the orders has left, and some others have lost their first row or some of their hours. */
    private static String rows(int scale, boolean isLater) {
        Random random = new Random(scale);
        StringJoiner rows = new StringJoiner("|").add(HEADER);
        int orders = scale * ORDERS;
        for (int order = 0; order < orders; order++) {
            int steps = (int) ((order + 1L) * scale * ROWS / orders - (long) order * scale * ROWS / orders);
            LocalDate due = LocalDate.of(2027, 1, 11).plusDays(random.nextInt(-5, 30));
            int firstLeft = isLater && order % 4 == 1 ? 1 : 0;
            for (int step = 0; step < steps; step++) {
                int centre = (int) (scale * CENTRES * Math.pow(random.nextDouble(), 1.5));
                double hours = random.nextInt(11) == 0 ? 0 : random.nextInt(5, 800) / 100.0;
                String status = step == firstLeft && order % 5 == 0
                        ? "30-Activity reported"
                        : step == 0 ? "20-Material issued" : "10-Not started";
                if (step >= firstLeft && !(isLater && order % 9 == 0)) {
                    rows.add(String.format(
                            Locale.ROOT,
                            "M%06d,%04d,WC%04d,%s,%s,%.2f,P-%d,Part %d of a kind,Customer %d,%d,%d,Step at %d,D%d,%d,%s,1,J%d",
                            order,
                            10 * (step + 1),
                            centre,
                            due,
                            status,
                            isLater && order % 4 == 2 ? hours / 2 : hours,
                            order % 300,
                            order % 300,
                            order % 40,
                            order % 6,
                            1 + order % 90,
                            centre,
                            centre / 12,
                            order % 3,
                            due.minusDays(14),
                            order / 2));
                }
            }
        }
        return rows.toString();
    }
}
