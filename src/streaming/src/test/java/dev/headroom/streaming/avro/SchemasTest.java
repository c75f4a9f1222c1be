package dev.headroom.streaming.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.ReflectionSupport;

class SchemasTest {
    static List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../../schemas"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".avsc"))
                    .map(name -> name.replace(".avsc", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void everySchemaAgreesWithTheRecordOfItsName(String name) {
        Schema schema = Schemas.published(name);
        String javaName = Map.of(
                        "RiskFactors",
                        "PackedFactors",
                        "ScenarioBlock",
                        "PackedScenarios",
                        "ValuedBlock",
                        "PackedLosses")
                .getOrDefault(name, name);
        List<Class<?>> namesakes = ReflectionSupport.findAllClassesInPackage(
                "dev.headroom", Class::isRecord, found -> found.matches(".*[.$]" + javaName));

        assertThat(schema.getFullName()).isEqualTo("dev.headroom." + name);
        assertThat(namesakes.stream().map(type -> catchThrowable(() -> new Codec<>(type, schema))))
                .as("what each record named %s has against its schema", name)
                .containsNull();
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyRecordAndFieldIsDocumented(String name) {
        for (Schema type : Schemas.recordsIn(Schemas.published(name)).values()) {
            assertThat(type.getDoc()).as(type.getName()).isNotBlank();
            for (Schema.Field field : type.getFields()) {
                assertThat(field.doc())
                        .as("%s.%s", type.getName(), field.name())
                        .isNotBlank();
            }
        }
    }
}
