package dev.headroom.quant.check;

import dev.headroom.quant.Catalogue;
import java.util.List;
import java.util.function.Function;

/** The checks of one model family, which {@code headroom validate} runs under this name. */
public record CheckSuite(String name, Function<CheckSubject, List<Check>> checks) {
    public static List<CheckSuite> all() {
        return Catalogue.all(CheckSuite.class);
    }
}
