package dev.headroom.ingest;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.quant.BadInputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFormsTest extends FileFixture {
    private record Sample(String text, Function<Path, Object> reader) {}

    private static final List<Named<Sample>> SAMPLES = List.of(
            Named.of(
                    "plain market",
                    new Sample(
                            MARKET + """
                    2024-01-31,EUR,risk-free,1y,zero-continuous,-0.125
                    2024-01-31,EUR,BBB,5y,spread,1.25
                    2024-02-01,EUR,risk-free,1y,zero-continuous,0.375
                    """,
                            file -> MarketFiles.read(List.of(file), settings()).snapshots())),
            Named.of(
                    "wide market",
                    new Sample(
                            """
                    Date,6 Mo,10 Yr
                    2024-01-31,-0.125,2.250
                    2024-02-01,,2.375
                    """,
                            file -> MarketFiles.read(List.of(file), eurZeros()).snapshots())),
            Named.of(
                    "long market",
                    new Sample(
                            """
                    Date,Bucket,Measure,Value
                    2024-01-31,6 Mo,Spot,
                    2024-01-31,10 Yr,Spot,2.250
                    2024-01-31,10 Yr,Forward,2.875
                    2024-02-01,6 Mo,Spot,-0.125
                    """,
                            file -> MarketFiles.read(List.of(file), eurZeros()).snapshots())),
            Named.of(
                    "plain portfolio",
                    new Sample(
                            PORTFOLIO + """
                    B1,bond,SOCIÉTÉ ÅBO,BBB,EUR,1250000,2.125,1,2031-06-15
                    B2,bond,STATE,GOV,EUR,-300000,0.5,2,2029-03-04
                    C1,cash,,,EUR,50000,,,
                    """,
                            file -> PortfolioFiles.read(file, settings()).portfolio())),
            Named.of(
                    "holdings",
                    new Sample(
                            """
                    ISIN,Name,Rating,Currency,Par Value,Coupon (%),Maturity Date
                    XS0000000011,SOCIÉTÉ ÅBO,Baa1,EUR,1250000,2.125,2031-06-15
                    XS0000000022,BETA,,EUR,-300000,0.5,2029-03-04
                    """,
                            file -> PortfolioFiles.read(file, settings())
                                    .portfolio()
                                    .positions())),
            Named.of("matrix", new Sample("""
                    from,A,BBB,D,NR
                    A,90.125,5.0,,4.875
                    BBB,4.5,88.0,0.5,7.0
                    """, FileFixture::matrix)));

    private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");

    private static Named<Function<String, byte[]>> text(String name, UnaryOperator<String> change) {
        return Named.of(name, text -> change.apply(text).getBytes(UTF_8));
    }

    private static String european(String text) {
        return text.replace(',', ';').replace('.', ',');
    }

    private static String grouped(String text, String mark) {
        return text.replaceAll("(?<=[,;]-?\\d{1,6})(?=(\\d{3})+[,;])", mark);
    }

    private static String reversed(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        Collections.reverse(lines.subList(1, lines.size()));
        return String.join("\n", lines);
    }

    private static String eachLine(String text, Function<List<String>, List<String>> change) {
        return text.lines()
                .map(line -> String.join(",", change.apply(new ArrayList<>(List.of(line.split(",", -1))))))
                .collect(Collectors.joining("\n"));
    }

    static Stream<Arguments> forms() {
        List<Named<Function<String, byte[]>>> forms = List.of(
                text("byte-order mark", text -> "\uFEFF" + text),
                Named.of("UTF-16 with tabs", text -> ("\uFEFF" + text.replace(',', '\t')).getBytes(UTF_16LE)),
                Named.of("UTF-16 with no mark", text -> text.getBytes(UTF_16BE)),
                Named.of("Windows-1252", text -> text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252"))),
                text("carriage returns", text -> text.replace('\n', '\r')),
                text("decimal commas", SavedFormsTest::european),
                text("thousands points", text -> grouped(european(text), ".")),
                text("thousands spaces", text -> grouped(european(text), "\u00A0")),
                text(
                        "thousands commas",
                        text -> eachLine(
                                text,
                                cells -> cells.stream()
                                        .map(cell -> '"'
                                                + grouped(";" + cell + ";", ",").replace(";", "")
                                                + '"')
                                        .toList())),
                text("a separator line", text -> "sep=|\n" + text.replace(',', '|')),
                text("percent signs", text -> text.replaceAll("\\d\\.\\d+", "$0%")),
                text("typographic minus", text -> text.replace(",-", ",\u2212")),
                text("accountants' brackets", text -> text.replaceAll(",-([\\d.]+)", ",($1)")),
                text("upper case", text -> text.toUpperCase(Locale.ROOT)),
                text("spaces", text -> text.replace(",", " , ")),
                text("day first", text -> DATE.matcher(text).replaceAll("$3/$2/$1")),
                text("month first", text -> DATE.matcher(text).replaceAll("$2/$3/$1")),
                text("blank rows", text -> "\n" + text.replace("\n", "\n,,\n \n")),
                text("missing-value marks", text -> text.replaceAll(",(?=[,\n])", ",N/A")),
                text("rows reversed", SavedFormsTest::reversed),
                text(
                        "columns reversed",
                        text -> eachLine(text, cells -> {
                            Collections.reverse(cells);
                            return cells;
                        })),
                text(
                        "titles and footnotes",
                        text -> "Report\nAs of,2024-03-28\n\n" + text + "\nSource: own records, unaudited\n"));
        return SAMPLES.stream().flatMap(sample -> forms.stream().map(form -> Arguments.of(sample, form)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aFileAsPeopleSaveItGivesTheResultOfTheCleanOne(Sample sample, Function<String, byte[]> form) {
        Object clean = sample.reader().apply(file("sample.csv", sample.text()));
        assertThat(sample.reader().apply(file("sample.csv", form.apply(sample.text()))))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void aDamagedFileEndsInAResultOrInARefusalThatNamesIt(Sample sample) {
        List<String> pieces = List.of(
                ",",
                ";",
                "\"",
                "\n",
                "\t",
                "\0",
                "-",
                ".",
                "%",
                "(",
                "/",
                "e99",
                "1e999",
                "99999999999",
                "0",
                " ",
                "#",
                "NaN",
                "Total",
                "y",
                "\u0663",
                "\uD83D",
                "date",
                "sep=",
                "13/13/13",
                "0y",
                "AAA");
        Random random = new Random(5);
        int refused = 0;
        int runs = 500;
        for (int run = 0; run < runs; run++) {
            StringBuilder text = new StringBuilder(sample.text());
            for (int change = random.nextInt(3); change >= 0; change--) {
                int from = random.nextInt(text.length());
                text.replace(
                        from,
                        from + random.nextInt(random.nextBoolean() ? 2 : 12),
                        pieces.get(random.nextInt(pieces.size())));
            }
            try {
                assertThat(sample.reader().apply(file("sample.csv", text.toString())))
                        .isNotNull();
            } catch (BadInputException e) {
                assertThat(e).as(text.toString()).hasMessageContaining("sample.csv");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(refused).isStrictlyBetween(runs / 10, runs);
    }
}
