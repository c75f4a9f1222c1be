package dev.headroom.quant.scenario;

import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.factor.projection.ProjectedFactor;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Everything that some calibrated markets hold, rather than what one portfolio needs of them. */
public record WholeMarket(List<CalibratedMarket> markets) {
    public WholeMarket {
        markets = List.copyOf(markets);
    }

    /** Every factor as its own market quotes it. */
    public SortedMap<FactorId, FactorFit> quoted() {
        SortedMap<FactorId, FactorFit> fits = new TreeMap<>();
        markets.forEach(market -> market.fits().forEach(fit -> fits.put(fit.factor(), fit)));
        return fits;
    }

    /**
     * Every factor that has paths over many years. In place of the quoted exchange rates it has the price of each
     * currency in the reporting one, so that every currency is simulated once and all crosses agree.
     */
    public Scope scope(String reportingCurrency) {
        List<FactorId> factors = new ArrayList<>();
        for (FactorId factor : quoted().keySet()) {
            boolean isRate = factor.kind().equals(FactorId.FX);
            if (FactorModel.of(factor) instanceof ProjectedFactor) {
                Stream.of(factor.currency(), isRate ? factor.name() : factor.currency())
                        .filter(currency -> !currency.equals(reportingCurrency))
                        .forEach(currency -> factors.add(FactorId.fx(reportingCurrency, currency)));
                if (!isRate) {
                    factors.add(factor);
                }
            }
        }
        return Scope.of(reportingCurrency, factors);
    }

    /** The parameters of that scope; see {@link MarketJoin}. */
    public ModelParameters parameters(String reportingCurrency) {
        return MarketJoin.of(scope(reportingCurrency), markets);
    }
}
