package dev.headroom.ingest.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.FileFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixFilesTest extends FileFixture {
    private static final List<String> LETTERS = List.of("AAA", "AA", "A", "BBB", "BB", "B", "CCC");

    private final List<String> notes = new ArrayList<>();

    private List<String> printed(String text) {
        return MatrixFiles.lines(file("matrix.csv", text), notes::add);
    }

    /** Each rating stays with 90% and falls one grade with 10%. */
    private static String ladder(IntFunction<String> label, String stay, String fall, String end) {
        return IntStream.range(0, LETTERS.size())
                .mapToObj(from ->
                        label.apply(from) + "0,".repeat(from) + stay + "," + fall + ",0".repeat(6 - from) + end + "\n")
                .collect(Collectors.joining());
    }

    static Stream<String> ladders() {
        String labelled = ladder(from -> LETTERS.get(from) + ",", "90", "10", "");
        String bare = ladder(from -> "", "0.9", "0.1", "");
        return Stream.of(
                bare,
                bare + "0,0,0,0,0,0,0,1\n",
                "0,1,2,3,4,5,6,7\n" + bare,
                ",0,1,2,3,4,5,6,7\n" + ladder(from -> from + ",", "0.9", "0.1", ""),
                ladder(from -> "", "72", "8", ",20"),
                "AAA,AA,A,BBB,BB,B,C,D\n" + bare,
                "AAA,AA,A,BBB,BB,B,CCC,D\n" + labelled,
                labelled,
                labelled + ladder(from -> LETTERS.get(from) + ",", "0.9", "0.1", ""),
                "One-year rates\nFrom/To,Aaa,Aa,A,Baa,Ba,B,Caa-C,Default,WR,Total\n"
                        + ladder(from -> LETTERS.get(from) + ",", "72%", "8%", ",20%,100%"));
    }

    @ParameterizedTest
    @MethodSource("ladders")
    void eachFormGivesTheSameMatrix(String text) {
        assertThat(printed(text))
                .hasSize(8)
                .contains("AAA,0.9,0.1,0,0,0,0,0,0,0", "B,0,0,0,0,0,0.9,0.1,0,0", "CCC,0,0,0,0,0,0,0.9,0,0.1");
    }

    @Test
    void notchesAreRescaledThenAddedAcrossAndAveragedDown() {
        assertThat(printed("from,A+,A-,BBB,D,NR\nA+,60,12,8,0,20\nA-,10,60,28,2,0\nBBB,0,5,40,5,50\n"))
                .containsExactly(
                        "from,AAA,AA,A,BBB,BB,B,CCC,CC,D",
                        "A,0,0,0.8,0.19,0,0,0,0,0.01",
                        "BBB,0,0,0.1,0.8,0,0,0,0,0.1");
    }

    @Test
    void aStateThatIsNoRatingIsNamedAndLeftOut() {
        assertThat(printed("Cash,A,BBB,Def\n1,0,0,0\n0,0.9,0.1,0\n0,0.1,0.8,0.1\n0,0,0,1\n"))
                .contains("BBB,0,0,0.1,0.8,0,0,0,0,0.1");
        assertThat(notes).anyMatch(note -> note.contains("'Cash' is no rating"));
    }

    @Test
    void aDamagedRowWithoutALabelDoesNotShiftTheOthers() {
        String rows = ladder(from -> "", "0.9", "0.1", "") + "0,0,0,0,0,0,0,1\n";
        assertRefused(() -> printed(rows.replaceFirst("0.9", "#REF!")), "line 1", "'#REF!' is not a number");
    }

    @Test
    void matricesOfSeveralHorizonsAreRefused() {
        assertRefused(
                () -> printed(",A,B,D\nA,90,9,1\nB,5,85,10\n,A,B,D\nA,80,17,3\nB,9,72,19\n"),
                "line 5",
                "one-year matrix alone");
        assertRefused(
                () -> printed(ladder(from -> "", "90", "10", "") + ladder(from -> "", "80", "20", "")),
                "14 rows",
                "one-year matrix alone");
    }
}
