package dev.headroom.quant.calibration;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.credit.CreditModel;
import dev.headroom.quant.credit.clock.MarkovClock;
import dev.headroom.quant.credit.interrating.InterRating;
import java.util.List;

/** The credit models that {@code credit.model} can choose. */
public final class CreditModels {
    public static final List<CreditModel> ALL = List.of(new MarkovClock(), new InterRating());

    private CreditModels() {}

    public static CreditModel named(String name) {
        return ALL.stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("credit.model: '" + name + "' is not one of "
                        + ALL.stream().map(CreditModel::name).toList()));
    }
}
