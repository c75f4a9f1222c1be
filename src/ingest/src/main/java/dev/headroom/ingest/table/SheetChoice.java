package dev.headroom.ingest.table;

import static dev.headroom.quant.BadInputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Picks a workbook's sheets by the names in a setting. */
final class SheetChoice {
    private SheetChoice() {}

    /**
     * The named sheets, or every visible one if none is named or there is only one.
     *
     * <p>A setting's list is split at commas, so names that follow each other may be the parts of one sheet's.
     */
    static <S> List<S> among(
            Path file, List<S> all, Function<S, String> nameOf, Predicate<S> isVisible, List<String> names) {
        if (names.isEmpty() || all.size() == 1) {
            return all.stream().filter(isVisible).toList();
        }
        List<S> chosen = new ArrayList<>();
        int from = 0;
        while (from < names.size()) {
            Optional<S> found = Optional.empty();
            int to = names.size() + 1;
            while (found.isEmpty() && --to > from) {
                String name = String.join(",", names.subList(from, to));
                int commas = to - from - 1;
                found = all.stream()
                        .filter(sheet -> Cells.key(nameOf.apply(sheet)).equals(Cells.key(name)))
                        .filter(sheet -> nameOf.apply(sheet)
                                        .chars()
                                        .filter(c -> c == ',')
                                        .count()
                                >= commas)
                        .findFirst();
            }
            require(
                    found.isPresent(),
                    "%s has no sheet '%s'; name one of %s",
                    file,
                    names.get(from),
                    all.stream().map(nameOf).map(Cells::quoted).toList());
            chosen.add(found.orElseThrow());
            from = to;
        }
        return chosen;
    }
}
