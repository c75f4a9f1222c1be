package dev.headroom.streaming.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Avro's generic reader and writer stand for another team's client. */
public class CodecTest {
    private static final byte[] NO_HEADER = {};

    public record Point(double x, @Nullable String label) {}

    public record Mixed(
            int count,
            long big,
            boolean flag,
            String text,
            LocalDate date,
            Tenor tenor,
            QuoteKind kind,
            List<Point> points,
            Map<String, List<Double>> vectors) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Packed(float[][] rows, double[] sums, int[] paths, long[] bits) {}

    private static final Codec<Mixed> MIXED = new Codec<>(Mixed.class, new StoredSchemas().of(Mixed.class));
    private static final Codec<Packed> PACKED = new Codec<>(Packed.class, new StoredSchemas().of(Packed.class));
    private static final Codec<Point> POINT = new Codec<>(Point.class, point("""
            {"name": "x", "type": "double", "aliases": ["abscissa"]},
            {"name": "label", "type": ["null", "string"], "default": null}"""));

    @Property(tries = 400, seed = "1")
    void avroReadsWhatIsWrittenAndWritesWhatIsRead(
            @ForAll int count, @ForAll long big, @ForAll String text, @ForAll List<Double> numbers) throws IOException {
        Mixed value = mixed(count, big, text, numbers);

        GenericRecord generic = readByAvro(MIXED.schema(), MIXED.write(NO_HEADER, value));

        assertThat(generic.get("count")).isEqualTo(count);
        assertThat(generic.get("big")).isEqualTo(big);
        assertThat(generic.get("text")).hasToString(text);
        assertThat(generic.get("date")).isEqualTo(-1);
        assertThat(generic.get("tenor")).hasToString("10y");
        assertThat(generic.get("kind")).hasToString("par-annual");
        assertThat(MIXED.reader(MIXED.schema()).read(writeByAvro(generic), 0)).isEqualTo(value);
    }

    @Test
    void arraysArePackedLittleEndian() throws IOException {
        Packed value = new Packed(new float[][] {{1f, -2f}, {}}, new double[] {0.5}, new int[] {258}, new long[] {-7});

        byte[] bytes = PACKED.write(NO_HEADER, value);

        GenericRecord generic = readByAvro(PACKED.schema(), bytes);
        assertThat(generic.get("rows")).isEqualTo(List.of(hex("0000803f000000c0"), hex("")));
        assertThat(generic.get("sums")).isEqualTo(hex("000000000000e03f"));
        assertThat(generic.get("paths")).isEqualTo(hex("02010000"));
        assertThat(PACKED.reader(PACKED.schema()).read(bytes, 0))
                .usingRecursiveComparison()
                .isEqualTo(value);
    }

    @Test
    void unknownFieldsAreSkippedMissingOnesTakeTheirDefaultAndNumbersWiden() throws IOException {
        Schema writer = point("""
                {"name": "extra", "type": {"type": "map", "values": {"type": "array", "items": ["null", "float"]}}},
                {"name": "colour", "type": {"type": "enum", "name": "Colour", "symbols": ["RED", "BLUE"]}},
                {"name": "abscissa", "type": ["null", "int"]},
                {"name": "tag", "type": {"type": "fixed", "name": "Tag", "size": 2}}""");
        String json = """
                {"extra": {"a": [null, {"float": 1}]}, "colour": "BLUE", "abscissa": {"int": 7}, "tag": "ab"}""";
        GenericRecord written = new GenericDatumReader<GenericRecord>(writer)
                .read(null, DecoderFactory.get().jsonDecoder(writer, json));

        assertThat(POINT.reader(writer).read(writeByAvro(written), 0)).isEqualTo(new Point(7, null));
    }

    @Test
    void aWriterWithoutARequiredFieldOrWithAnotherTypeIsRefusedByName() {
        assertThatThrownBy(() -> POINT.reader(point("{\"name\": \"y\", \"type\": \"double\"}")))
                .isInstanceOf(BadInputException.class)
                .hasMessage("its schema has no field Point.x");
        assertThatThrownBy(() -> POINT.reader(point("{\"name\": \"x\", \"type\": \"string\"}")))
                .isInstanceOf(BadInputException.class)
                .hasMessage("Point.x is written as string, where double is expected");
    }

    @Test
    void aSchemaThatDisagreesWithItsRecordIsRefusedByName() {
        String x = "{\"name\": \"x\", \"type\": \"double\"}";
        assertThatThrownBy(() -> new Codec<>(Point.class, point(x))).hasMessageContaining("lacks the fields [label]");
        assertThatThrownBy(() -> new Codec<>(Point.class, point(x + ", {\"name\": \"label\", \"type\": \"string\"}")))
                .hasMessageContaining("Point.label should be [\"null\", ...]");
        assertThatThrownBy(() -> new Codec<>(
                        Point.class,
                        point(x.replace("double", "float")
                                + ", {\"name\": \"label\", \"type\": [\"null\", \"string\"]}")))
                .hasMessageContaining("Point.x should be \"double\"");
    }

    @Test
    void nanIsNeitherWrittenNorRead() {
        assertThatThrownBy(() -> POINT.write(NO_HEADER, new Point(Double.NaN, null)))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(
                        () -> POINT.reader(POINT.schema()).read(HexFormat.of().parseHex("000000000000f87f00"), 0))
                .hasMessageContaining("NaN");
    }

    @Test
    void anAbsurdLengthIsRefusedBeforeAnythingIsAllocated() {
        Codec.Reader<Packed> reader = PACKED.reader(PACKED.schema());

        assertThatThrownBy(() -> reader.read(HexFormat.of().parseHex("feffffff0f00"), 0))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> reader.read(HexFormat.of().parseHex("02feffffff0f"), 0))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> reader.read(HexFormat.of().parseHex("0280a8d6b907"), 0))
                .hasMessage("it ends before its last field");
    }

    @Test
    void aSkippedArrayOfNothingsCannotClaimEndlessWork() {
        Codec.Reader<Point> reader = POINT.reader(point("""
                {"name": "extra", "type": {"type": "array", "items": "null"}}, {"name": "x", "type": "double"}"""));
        byte[] billions = HexFormat.of().parseHex("80a8d6b907".repeat(1000) + "00".repeat(9));

        assertThatThrownBy(() -> reader.read(billions, 0)).isInstanceOf(BadInputException.class);
    }

    @SuppressWarnings("ArrayRecordComponent")
    public record Promoted(
            long whole,
            float single,
            double wide,
            String text,
            byte[] bytes,
            @Nullable Double maybe) {}

    @ParameterizedTest
    @CsvSource({"int,int,int,int", "long,long,long,long", "int,float,float,float"})
    void everyPromotionOfTheSpecificationIsRead(String whole, String single, String wide, String maybe)
            throws IOException {
        Schema writer = point("""
                {"name": "whole", "type": "%s"}, {"name": "single", "type": "%s"}, {"name": "wide", "type": "%s"},
                {"name": "text", "type": "bytes"}, {"name": "bytes", "type": "string"},
                {"name": "maybe", "type": "%s"}""".formatted(whole, single, wide, maybe));
        String json = """
                {"whole": 1, "single": 2, "wide": 3, "text": "EUR", "bytes": "ab", "maybe": 4}""";
        GenericRecord written = new GenericDatumReader<GenericRecord>(writer)
                .read(null, DecoderFactory.get().jsonDecoder(writer, json));

        Codec<Promoted> codec = new Codec<>(Promoted.class, new StoredSchemas().of(Promoted.class));

        assertThat(codec.reader(writer).read(writeByAvro(written), 0))
                .usingRecursiveComparison()
                .isEqualTo(new Promoted(1, 2, 3, "EUR", new byte[] {'a', 'b'}, 4.0));
    }

    @Test
    void aWriterSchemaThatHoldsItselfCannotOverflowTheStack() {
        Schema endless = point("{\"name\": \"self\", \"type\": \"Point\"}, {\"name\": \"x\", \"type\": \"double\"}");

        assertThatThrownBy(() -> POINT.reader(endless).read(new byte[8], 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nested");
    }

    @Test
    void damagedBytesEndInAValueOrAClearError() {
        byte[] good = MIXED.write(NO_HEADER, mixed(3, 1L << 40, "text", List.of(1.0, 2.0)));
        Codec.Reader<Mixed> reader = MIXED.reader(MIXED.schema());
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] damaged = good.clone();
            damaged[random.nextInt(good.length)] = (byte) random.nextInt();
            damaged[random.nextInt(good.length)] = (byte) random.nextInt();
            Throwable failure = catchThrowable(() -> reader.read(damaged, 0));
            if (failure != null) {
                assertThat(failure).isInstanceOf(BadInputException.class);
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    private static Mixed mixed(int count, long big, String text, List<Double> numbers) {
        List<Point> points =
                numbers.stream().map(x -> new Point(x, x > 0 ? text : null)).toList();
        return new Mixed(
                count,
                big,
                count > 0,
                text,
                LocalDate.of(1969, 12, 31),
                Tenor.ofYears(10),
                QuoteKind.PAR_ANNUAL,
                points,
                Map.of("b", numbers, "a", List.of()));
    }

    private static Schema point(String fields) {
        return new Schema.Parser().parse("{\"type\": \"record\", \"name\": \"Point\", \"fields\": [" + fields + "]}");
    }

    private static ByteBuffer hex(String digits) {
        return ByteBuffer.wrap(HexFormat.of().parseHex(digits));
    }

    private static GenericRecord readByAvro(Schema schema, byte[] bytes) throws IOException {
        return new GenericDatumReader<GenericRecord>(schema)
                .read(null, DecoderFactory.get().binaryDecoder(bytes, null));
    }

    /** The blocking encoder splits long arrays and gives each block's size, which a reader must also understand. */
    private static byte[] writeByAvro(GenericRecord value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryEncoder encoder = new EncoderFactory().configureBlockSize(64).blockingBinaryEncoder(bytes, null);
        new GenericDatumWriter<GenericRecord>(value.getSchema()).write(value, encoder);
        encoder.flush();
        return bytes.toByteArray();
    }
}
