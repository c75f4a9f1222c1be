package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.awaitility.core.ConditionFactory;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of docs/tutorial.md as the page gives them, and checks what it shows. After a block of {@code sh},
 * a {@code text} block is the command's output, or its first paragraphs and then "...", and a {@code text stderr}
 * block has parts of its notes. {@code .ci/regenerate} rewrites the {@code text} blocks.
 */
class TutorialTest {
    private static final Path ROOT = Path.of("../..");
    private static final Path PAGE = ROOT.resolve("docs/tutorial.md");
    private static final boolean REGENERATE = Boolean.getBoolean("headroom.regenerate");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern DATE_OR_NUMBER = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|[-+]?\\d+(,\\d{3})*(\\.\\d+)?");
    private static final String CUT = "...\n";

    /** CPU architectures may differ in the last digits of a scenario, which is in single precision. */
    private static final double TOLERANCE = 1e-4;

    @TempDir
    Path folder;

    private @Nullable RunningUp up;
    private List<String> watch = List.of();

    @AfterEach
    void stop() {

        if (up != null) {
            up.close();
        }
    }

    @Test
    void everyCommandPrintsWhatThePageShows() throws IOException {
        String page = Files.readString(PAGE);
        StringBuilder rewritten = new StringBuilder();
        int copied = 0;
        List<String> commands = new ArrayList<>();
        Cli.Result result = new Cli.Result(0, "", "");
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            String shown = block.group(2);
            switch (block.group(1)) {
                case "sh" -> {
                    List<String> words = words(shown);
                    commands.add(words.get(0));
                    result = run(words);
                    assertThat(result.status()).as("%s%s", shown, result.err()).isZero();
                }
                case "text" -> {
                    String printed = watch.isEmpty() ? excerpt(result.out(), shown) : lastPosition(shown);
                    if (!REGENERATE) {
                        assertSame(printed, shown);
                    }
                    rewritten.append(page, copied, block.start(2)).append(printed);
                    copied = block.end(2);
                }
                case "text stderr" ->
                    assertThat(result.err()).contains(shown.lines().toList());
                case "yaml" -> assertThat(settingsAndUndertaking()).contains(shown);
                default -> throw new AssertionError("A block that is not checked: " + block.group());
            }
        }
        assertThat(commands).contains("import", "scr", "solvency", "what-if", "up", "publish", "watch");
        if (REGENERATE) {
            Files.writeString(PAGE, rewritten.append(page, copied, page.length()));
        }
    }

    @Test
    void onlyTheLastDigitsMayDiffer() {
        String shown = "on 2024-12-31  SCR 7,282,727  212.5%";

        assertSame("on 2024-12-31 SCR 7,282,790 212.6%", shown);
        for (String other : List.of(
                shown.replace("7,282", "7,285"),
                shown.replace("212.5", "212.8"),
                shown.replace("7,282", "-7,282"),
                shown.replace("-31", "-30"),
                shown.replace("SCR", "MCR"))) {
            assertThatThrownBy(() -> assertSame(other, shown)).isInstanceOf(AssertionError.class);
        }
    }

    private static List<String> words(String command) {
        assertThat(command).startsWith("./headroom ");
        return WORD.matcher(command.replace("\\\n", " "))
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .map(word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word)
                .toList();
    }

    /** The pipeline runs on free ports and in a temporary folder, so its clients are told where it is. */
    private Cli.Result run(List<String> words) {
        Cli.Result started = new Cli.Result(0, "", "");
        if (words.get(0).equals("up")) {
            String[] options = words.stream().skip(1).toArray(String[]::new);
            up = new RunningUp(folder.resolve("data"), folder.resolve("up.log"), options);
            return started;
        }
        List<String> all = new ArrayList<>(words);
        if (up != null) {
            all.add("--bootstrap-server=" + up.settings().bootstrapServer());
            all.add("--schema-registry-url=" + up.settings().schemaRegistryUrl());
        }
        if (words.get(0).equals("watch")) {
            watch = all;
            return started;
        }
        return Cli.run(all.toArray());
    }

    private static String excerpt(String output, String shown) {
        String text = output.replace("\r", "").strip();
        if (!shown.endsWith(CUT)) {
            return text + "\n";
        }
        return Arrays.stream(text.split("\n\n"))
                .limit(shown.split("\n\n", -1).length)
                .collect(Collectors.joining("\n\n", "", "\n" + CUT));
    }

    /** Positions on part of what was published may come first. With none to expect, waits until no more come. */
    private String lastPosition(String shown) {
        AtomicReference<String> seen = new AtomicReference<>("");
        ConditionFactory patiently = await().pollInterval(Duration.ofSeconds(2)).atMost(LivePipeline.PATIENCE);
        if (REGENERATE) {
            patiently
                    .during(Duration.ofSeconds(20))
                    .until(() -> seen.getAndSet(firstLineOfWatch()).equals(seen.get()));
        } else {
            patiently.untilAsserted(() -> {
                seen.set(firstLineOfWatch());
                assertSame(seen.get(), shown);
            });
        }
        return seen.get();
    }

    /** As {@code watch | head -1}: the command ends when its reader has gone. */
    private String firstLineOfWatch() {
        PrintStream realOut = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8) {
            @Override
            public boolean checkError() {
                return printed.size() > 0;
            }
        });
        try {
            assertThat(Headroom.run(watch.toArray(String[]::new))).isZero();
        } finally {
            System.setOut(realOut);
        }
        return printed.toString(StandardCharsets.UTF_8).lines().findFirst().orElseThrow() + "\n";
    }

    private static String settingsAndUndertaking() throws IOException {
        Path files = ROOT.resolve("examples/tutorial");
        return (Files.readString(files.resolve("settings.yaml")) + Files.readString(files.resolve("undertaking.yaml")))
                .replaceAll(" *#.*", "");
    }

    private static void assertSame(String printed, String shown) {
        String hint = "if the change is meant, run .ci/regenerate and reread docs/tutorial.md. Printed:\n" + printed;
        assertThat(wording(printed)).as("%s", hint).isEqualTo(wording(shown));
        Iterator<MatchResult> numbers =
                DATE_OR_NUMBER.matcher(printed).results().iterator();
        DATE_OR_NUMBER.matcher(shown).results().forEach(number -> {
            String actual = numbers.next().group();
            if (number.group().lastIndexOf('-') > 0) {
                assertThat(actual).as("%s", hint).isEqualTo(number.group());
            } else {
                BigDecimal wanted = new BigDecimal(number.group().replace(",", ""));
                boolean count = number.group(1) == null && number.group(2) == null;
                double rounding = count ? 0 : 1.001 * wanted.ulp().doubleValue();
                assertThat(Double.parseDouble(actual.replace(",", "")))
                        .as("%s", hint)
                        .isCloseTo(
                                wanted.doubleValue(),
                                within(rounding + TOLERANCE * wanted.abs().doubleValue()));
            }
        });
    }

    private static String wording(String text) {
        return DATE_OR_NUMBER.matcher(text).replaceAll("#").replaceAll(" +", " ");
    }
}
