package dev.headroom.quant.calibration;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.rates.RateModel;
import dev.headroom.quant.rates.lmm.LiborMarketModel;
import dev.headroom.quant.rates.shortrate.CirPlusPlus;
import dev.headroom.quant.rates.shortrate.G2PlusPlus;
import dev.headroom.quant.rates.shortrate.HullWhite;
import dev.headroom.quant.rates.shortrate.ShiftedCir;
import java.util.List;

/** The rate models that {@code rates.model} can choose. */
public final class RateModels {
    public static final List<RateModel> ALL =
            List.of(new LiborMarketModel(), new HullWhite(), new CirPlusPlus(), new G2PlusPlus(), new ShiftedCir());

    private RateModels() {}

    public static RateModel named(String name) {
        return ALL.stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("rates.model: '" + name + "' is not one of "
                        + ALL.stream().map(RateModel::name).toList()));
    }
}
