package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Looks at the code, so that it also holds for a metric that appears only after some rare event. */
class MetricsHelpTest {
    private static final Set<String> WITHOUT_HELP = Set.of("counter", "timer", "gauge", "summary", "more");

    @Test
    void everyMetricIsRegisteredWithItsHelpText() {
        List<JavaMethodCall> calls = new ClassFileImporter()
                .withImportOption(new ArchitectureTest.SourceOnly()).importPackages("dev.headroom").stream()
                        .filter(type -> !type.getPackageName().contains("benchmarks"))
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call -> call.getTargetOwner().getName().startsWith("io.micrometer"))
                        .toList();

        assertThat(calls)
                .noneMatch(call -> call.getTargetOwner().getSimpleName().endsWith("MeterRegistry")
                        && WITHOUT_HELP.contains(call.getName()));
        assertThat(places(calls, "builder")).isNotEmpty().isEqualTo(places(calls, "description"));
    }

    /** How often each class makes a call. */
    private static Map<String, Long> places(List<JavaMethodCall> calls, String method) {
        return calls.stream()
                .filter(call -> call.getName().equals(method))
                .collect(Collectors.groupingBy(call -> call.getOriginOwner().getName(), Collectors.counting()));
    }
}
