package dev.headroom.streaming.avro;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.topics.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

    @Test
    void everySchemaBelongsToATopicAndAgreesWithItsRecord() throws IOException {
        // These two describe whole inputs, for teams that keep them on topics of their own.
        List<Codec<?>> codecs = new ArrayList<>(List.of(
                new Codec<>(MarketSnapshot.class, Schemas.published("MarketSnapshot")),
                new Codec<>(Portfolio.class, Schemas.published("Portfolio"))));
        Topics.ALL.forEach(topic -> codecs.add(new Codec<>(topic.type(), topic.schema())));

        assertThat(codecs.stream().flatMap(codec -> Schemas.recordsIn(codec.schema()).values().stream()))
                .extracting(Schema::getFullName)
                .containsAll(
                        files().stream().map(name -> "dev.headroom." + name).toList());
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
