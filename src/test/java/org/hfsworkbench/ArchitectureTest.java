package org.hfsworkbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.hfsworkbench";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);
    /** What each package imports directly; it may also import what those may. */
    private static final Map<String, List<String>> IMPORTS = Map.ofEntries(
            Map.entry(".problem", List.of()),
            Map.entry(".timing", List.of(".problem")),
            Map.entry(".edits", List.of(".timing")),
            Map.entry(".generator", List.of(".problem")),
            Map.entry(".dates", List.of(".problem")),
            Map.entry(".bounds", List.of(".problem")),
            Map.entry(".solver", List.of(".timing", ".bounds")),
            Map.entry(".heuristic", List.of(".solver")),
            Map.entry(".randomkey", List.of(".heuristic")),
            Map.entry(".search.steering", List.of(".solver")),
            Map.entry(".search.permutations", List.of(".search.steering", ".heuristic")),
            Map.entry(".search.sequences", List.of(".search.permutations")),
            Map.entry(".search.objective", List.of(".search.steering")),
            Map.entry(".search.construction", List.of(".search.permutations")),
            Map.entry(".search.graph", List.of(".search.objective", ".search.construction")),
            Map.entry(".search.classical", List.of(".search.graph", ".search.sequences")),
            Map.entry(".search", List.of(".search.classical")),
            Map.entry(".exact", List.of(".solver")),
            Map.entry(".exact.cpsat", List.of(".exact")),
            Map.entry(".exact.milp", List.of(".exact.cpsat")),
            Map.entry(".exact.tree", List.of(".exact")),
            Map.entry(".io.file", List.of(".problem")),
            Map.entry(".io.cells", List.of(".io.file", ".dates")),
            Map.entry(".io.stored", List.of(".io.cells", ".heuristic")),
            Map.entry(".io.json", List.of(".io.stored")),
            Map.entry(".io.plant", List.of(".io.stored")),
            Map.entry(".io.benchmark", List.of(".io.json")),
            Map.entry(".io", List.of(".io.worklist", ".io.benchmark")),
            Map.entry(".io.plant.writing", List.of(".io.plant")),
            Map.entry(".io.worklist", List.of(".io.plant.writing")),
            Map.entry(".experiment", List.of(".io", ".generator")),
            Map.entry(".report", List.of(".experiment")),
            Map.entry(".portfolio", List.of(".search", ".exact.cpsat", ".exact.tree")),
            Map.entry("", List.of(".randomkey", ".portfolio", ".exact.milp", ".report")),
            Map.entry(".slurm", List.of(".experiment")),
            Map.entry(".workflow", List.of("", ".slurm")),
            Map.entry(".workspace", List.of(".workflow", ".edits")),
            Map.entry(".web", List.of(".workspace")),
            Map.entry(".cli", List.of(".web")));

    private static Stream<String> reachable(String name) {
        return Stream.concat(Stream.of(name), IMPORTS.get(name).stream().flatMap(ArchitectureTest::reachable));
    }

    @Test
    void packagesImportOnlyWhatTheTableAllows() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().substring(ROOT.length()))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(IMPORTS.keySet());
        IMPORTS.keySet()
                .forEach(name -> noClasses()
                        .that()
                        .resideInAPackage(ROOT + name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(IMPORTS.keySet().stream()
                                .filter(other -> reachable(name).noneMatch(other::equals))
                                .map(other -> ROOT + other)
                                .toArray(String[]::new))
                        .check(CLASSES));
    }

    @Test
    void onlyExactTouchesOrToolsAndOnlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..exact..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "ch.qos.logback..", "me.tongfei..")
                .orShould(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void onlyThePageUsesJettyAndItLeavesTheRulesToTheLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..web")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.jetty..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage("..web", "..desk")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Sequences.class, Rules.class, StartRule.class)
                .check(CLASSES);
    }

    @Test
    void aCommandLeavesTheWorkToTheLibrary() {
        noClasses()
                .that()
                .resideInAPackage("..cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..experiment", "..search..", "..io.json", "..io.plant", "..io.cells")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, ProcessBuilder.class, AtomicFile.class, Checker.class)
                .check(CLASSES);
    }

    @Test
    void theCheckerUsesNothingOfTheSolvers() {
        assertThat(Stream.of(
                                "Checker",
                                "BaselineChecker",
                                "Placements",
                                "Violations",
                                "Measures",
                                "ClosedHours",
                                "SetupCheck",
                                "ResourceChecker",
                                "AbsentUnits",
                                "Overtaking")
                        .flatMap(
                                name -> CLASSES.get(ROOT + ".problem." + name).getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(type -> type.getPackageName().startsWith(ROOT))
                        .map(JavaClass::getSimpleName))
                .isSubsetOf(
                        "Overtaking",
                        "StartWindow",
                        "Spelling",
                        "Placements",
                        "Routes",
                        "StepMatcher",
                        "Step",
                        "Instance",
                        "Stage",
                        "Schedule",
                        "Operation",
                        "TimeScale",
                        "InputException",
                        "Internal",
                        "Measures",
                        "ClosedHours",
                        "Closed",
                        "StageRules",
                        "Rules",
                        "Limits",
                        "Baseline",
                        "BaselineChecker",
                        "Violations",
                        "Entry",
                        "Predecessor",
                        "NamedOperation",
                        "Machine",
                        "Hold",
                        "Cost",
                        "SetupCheck",
                        "ResourceChecker",
                        "AbsentUnits",
                        "Holder",
                        "Change",
                        "SharedResources",
                        "Resource",
                        "Absence",
                        "Need",
                        "Checker");
        // Of the rules it may read only what was declared.
        assertThat(Stream.of("Checker", "ResourceChecker")
                        .flatMap(name -> CLASSES.get(ROOT + ".problem." + name).getMethodCallsFromSelf().stream())
                        .filter(call -> call.getTargetOwner().isEquivalentTo(Rules.class))
                        .map(call -> call.getName()))
                .isSubsetOf("closed", "declared", "isBlocking", "resources");
    }

    @Test
    void theSupportedClassesAreThoseInTheDocsAndExposeNoOthers() {
        List<JavaClass> supported = CLASSES.stream()
                .filter(type -> type.isTopLevelClass()
                        && type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !type.isAnnotatedWith(Internal.class))
                .toList();

        assertThat(supported.stream().map(type -> type.getName().substring(ROOT.length() + 1)))
                .containsExactlyInAnyOrderElementsOf(supportedInTheDocs());
        assertThat(supported.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC)
                                && !unit.isAnnotatedWith(Internal.class))
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                        .filter(type -> type.getPackageName().startsWith(ROOT)))
                .isSubsetOf(supported);
    }

    static List<String> supportedInTheDocs() {
        return Pattern.compile("(?m)^\\| `([\\w.]+)` \\|")
                .matcher(Samples.read(Path.of("docs/library.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
    }

    /** A new constant breaks a released program's switch, and comparing signatures does not show that. */
    @Test
    void theSupportedEnumsHaveTheReleasedConstants() {
        assertThat(Status.values()).extracting(Status::name).containsExactly("OPTIMAL", "FEASIBLE", "UNKNOWN");
        assertThat(Variant.values()).extracting(Variant::name).containsExactly("ONE", "TWO", "THREE", "FOUR");
    }
}
