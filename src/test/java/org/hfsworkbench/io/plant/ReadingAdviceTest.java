package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.PlantFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An export in another system's style is refused, and the flags in that message read it at the next try. The rows are invented. */
class ReadingAdviceTest {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    @TempDir
    private Path root;

    private Exit withAdvisedFlags(Path export) {
        PlantFolder plant = new PlantFolder(root);
        String advice = plant.run(export, "").expect(2).err();
        assertThat(advice).contains("with a sample of each", "These flags read it");
        Object[] words = WORD.matcher(advice.lines()
                        .filter(line -> line.startsWith("  --"))
                        .findFirst()
                        .orElseThrow())
                .results()
                .map(word -> Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .toArray();
        return plant.run(export, "--unit minutes" + " {}".repeat(words.length), words)
                .ok();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Auftrag;Vorgang;Arbeitsplatz;Menge;Rüstzeit (Min);Stückzeit (Min);Liefertermin|4711;0010;Säge;10;15;1,5;14.01.2027|4711;0020;Fräse;10;0;2,0;14.01.2027 # 50",
                "N° OF;Phase;Poste de charge;Qté lancée;Qté réalisée;Temps unitaire (s);Statut|OF1;10;Tour;100;40;30;En cours|OF1;20;Four;100;0;6;À faire # 40",
                "Orden de fabricación,Máquina,Cantidad,Piezas/hora|OF-1,Prensa 1,600,300|OF-2,Prensa 1,100,200 # 150",
                "JobNum,OprSeq,ResourceGrpID,RunQty,EstSetHours,EstProdHours|J1,10,LASER,5,0.5,1|J1,20,BRAKE,5,0,0.25 # 105",
                "工单号,工序号,工作中心,工时(小时)|A1,10,切割,2|A1,20,焊接,1 # 180",
                "Commessa;Taglio;Piega;Quantità|C1;20;30;4|C2;5;10;1 # 55",
                "Ordine;Riga;Fase;Centro di lavoro;Durata|7;1;10;Sega;5|7;2;10;Sega;8 # 13",
                "Job ticket,Seq,Press,Copies qty,Mins per 1000,Drying (h)|T1,10,Offset,5000,6,2|T1,20,Folder,5000,2,0 # 160",
                "Manufacturing Order,Work Order,Work Center,Qty,Pcs/Mch Hr|MO1,Cut,Saw,200,100|MO2,Cut,Saw,50,100 # 150",
                "K1,K2,K3 $x|a,saw,5|a,drill,6|b,saw,1 # 11"
            })
    void theFlagsInTheMessageReadTheExport(String rows, int makespan) {
        assertThat(withAdvisedFlags(new PlantFolder(root).beside("export.csv", rows))
                        .out())
                .contains("makespan     " + makespan + "\n");
    }

    @Test
    void theTablesAreFoundAmongManySheets() {
        PlantFolder plant = new PlantFolder(root)
                .write("Info", "Export vom;Werk|11.01.2027;1000")
                .write("Offene Aufträge", "Auftrag;Artikel;Menge|1;Welle;10")
                .write(
                        "Arbeitspläne",
                        "Material;Vorgang;Arbeitsplatz;Stückzeit|Welle;10;Drehen;3|Welle;20;Schleifen;1");
        assertThat(withAdvisedFlags(plant.shop()).out()).contains("makespan     40\n");
    }

    @Test
    void whatFlagsCannotMendIsSaidInTheSameMessage() {
        PlantFolder plant =
                new PlantFolder(root).write("jobs", "Auftrag;Arbeitsplatz;Dauer;Zustand|1;Säge;5;FREI|2;Säge;5;RÜCK");
        assertThat(plant.run("").expect(2).err())
                .contains("Arbeitsplatz  Säge", "--column Status=Zustand", "Still to mend then", "'FREI', 'RÜCK'");
    }

    @Test
    void oneFaultyCellGetsNoSuchList() {
        PlantFolder plant =
                new PlantFolder(root).write("jobs", "Order,Work center,Duration|A,Cut,5|B,Cut,7|C,Cut,five");
        assertThat(plant.run("").expect(2).err()).contains("'five'").doesNotContain("sample");
    }

    @Test
    void aColumnThatIsPassedOverGetsItsFlagInTheWarning() {
        PlantFolder plant = new PlantFolder(root).write("jobs", "Job,Stage,Time,Liefertermin|A,Cut,5,14.01.2027");
        assertThat(plant.run("").ok().err()).contains("--column Due=Liefertermin");
    }
}
