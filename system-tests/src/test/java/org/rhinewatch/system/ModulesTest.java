package org.rhinewatch.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rhinewatch.testing.SharedData;

/** Holds the table of who may use whom in docs/architecture.md. */
class ModulesTest {
    private record Module(String name, String rootPackage, String... mayUse) {}

    private static final List<Module> MODULES = List.of(
            new Module("core", "core"),
            new Module("receiver-agent", "agent", "core"),
            new Module("streams", "streams", "core"),
            new Module("store", "store", "core"),
            new Module("ingest", "ingest", "core", "store"),
            new Module("web-ui", "web", "core", "store"),
            new Module("server", "server", "core", "streams", "store", "ingest", "web-ui"),
            new Module("simulator", "simulator", "core", "receiver-agent"),
            new Module(
                    "benchmarks",
                    "benchmarks",
                    "core",
                    "receiver-agent",
                    "streams",
                    "store",
                    "ingest",
                    "web-ui",
                    "server",
                    "simulator"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> SharedData.projectRoot().resolve(module.name).resolve("target/classes"))
                    .filter(Files::isDirectory)
                    .toList());

    @Test
    void modulesUseOnlyWhatTheTableAllows() {
        LayeredArchitecture table = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (Module module : MODULES) {
            table = table.layer(module.name).definedBy("org.rhinewatch." + module.rootPackage + "..");
        }
        for (Module module : MODULES) {
            table = module.mayUse.length == 0
                    ? table.whereLayer(module.name).mayNotAccessAnyLayer()
                    : table.whereLayer(module.name).mayOnlyAccessLayers(module.mayUse);
        }
        table.ensureAllClassesAreContainedInArchitecture().check(PRODUCT);
    }

    @Test
    void coreHasNoFrameworkAndOpensNoFileOrSocket() {
        classes()
                .that()
                .resideInAPackage("org.rhinewatch.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.rhinewatch.core..",
                        "java..",
                        "javax.crypto..",
                        "com.fasterxml.jackson..",
                        "org.jspecify..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.rhinewatch.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void rulesKnowNothingOfKafka() {
        noClasses()
                .that()
                .resideInAPackage("org.rhinewatch.streams.rule..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.kafka..")
                .check(PRODUCT);
    }

    /** Push takes a session's lock on the event loop, so a view that waits for that loop under the lock can deadlock. */
    @Test
    void viewsNeverWaitForHibernateReactive() {
        noClasses()
                .that()
                .areAssignableTo("org.rhinewatch.web.page.PageView")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.store\\..*\\.(Sites|Accounts|Tokens)")
                .check(PRODUCT);
    }

    @Test
    void onlyTheStoreSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.rhinewatch.store..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.sql\\..*Statement|org\\.hibernate\\..*|.*\\.store\\.db\\.(Sql|Entities)")
                .check(PRODUCT);
    }
}
