package dev.headroom.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;

@AnalyzeClasses(packages = "dev.headroom", importOptions = ArchitectureTest.SourceOnly.class)
class ArchitectureTest {
    private static final String QUANT = "dev.headroom.quant";

    public static final class SourceOnly implements ImportOption {
        @Override
        public boolean includes(Location location) {
            return !location.contains("/test-classes/");
        }
    }

    @ArchTest
    static final ArchRule QUANT_HAS_NO_KAFKA_AVRO_OR_IO = noClasses()
            .that()
            .resideInAPackage("dev.headroom.quant..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "org.apache.kafka..", "org.apache.avro..", "java.io..", "java.nio.file..", "java.net..");

    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "numerics",
            "market",
            "settings",
            "portfolio",
            "check",
            "synthetic",
            "factor",
            "models",
            "dependence",
            "pricing",
            "scenario",
            "revaluation",
            "capital",
            "engine",
            "backtest");

    @ArchTest
    static final ArchRule NO_PACKAGES_FORM_A_CYCLE =
            slices().matching("dev.headroom.(**)").should().beFreeOfCycles();

    @ArchTest
    static void theCoreDependsOneWay(JavaClasses classes) {
        for (JavaClass user : classes) {
            if (user.getPackageName().startsWith(QUANT)) {
                assertThat(user.getDirectDependenciesFromSelf())
                        .filteredOn(use -> use.getTargetClass().getPackageName().startsWith(QUANT))
                        .filteredOn(use -> layer(use.getTargetClass()) > layer(user))
                        .map(use -> use.getDescription())
                        .isEmpty();
            }
        }
    }

    /** The root package is below every layer. */
    private static int layer(JavaClass type) {
        if (type.getPackageName().equals(QUANT)) {
            return -1;
        }
        String name = type.getPackageName().substring(QUANT.length() + 1).split("\\.", -1)[0];
        assertThat(LAYERS).contains(name);
        return LAYERS.indexOf(name);
    }

    @ArchTest
    static final ArchRule AVRO_STAYS_IN_THE_PLUMBING = noClasses()
            .that()
            .resideOutsideOfPackages("dev.headroom.streaming..", "dev.headroom.app.embedded..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.apache.avro..");

    @ArchTest
    static final ArchRule NO_SERVICE_DEPENDS_ON_ANOTHER = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true)
            .layer("quant")
            .definedBy("dev.headroom.quant..")
            .layer("ingest")
            .definedBy("dev.headroom.ingest..")
            .layer("streaming")
            .definedBy("dev.headroom.streaming..")
            .layer("calibrator")
            .definedBy("dev.headroom.calibrator..")
            .layer("simulator")
            .definedBy("dev.headroom.simulator..")
            .layer("capital")
            .definedBy("dev.headroom.capital..")
            .layer("dashboard")
            .definedBy("dev.headroom.dashboard..")
            .layer("app")
            .definedBy("dev.headroom.app..")
            .whereLayer("quant")
            .mayNotAccessAnyLayer()
            .whereLayer("ingest")
            .mayOnlyAccessLayers("quant")
            .whereLayer("streaming")
            .mayOnlyAccessLayers("quant")
            .whereLayer("calibrator")
            .mayOnlyAccessLayers("quant", "streaming")
            .whereLayer("simulator")
            .mayOnlyAccessLayers("quant", "streaming")
            .whereLayer("capital")
            .mayOnlyAccessLayers("quant", "streaming")
            .whereLayer("dashboard")
            .mayOnlyAccessLayers("quant", "streaming");
}
