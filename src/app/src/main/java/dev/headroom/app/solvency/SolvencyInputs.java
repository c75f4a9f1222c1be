package dev.headroom.app.solvency;

import dev.headroom.app.options.AsOfOption;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.ingest.undertaking.UndertakingFile;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.solvency.Solvency;
import dev.headroom.quant.capital.solvency.SolvencyMarket;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.Pricers;
import java.util.List;
import java.util.stream.Stream;

/** An undertaking with its positions, and the markets that they need on one date. */
record SolvencyInputs(Undertaking undertaking, Portfolio book, SolvencyMarket market) {
    /** The trades are positions that a what-if will add. */
    static SolvencyInputs read(
            UndertakingFile file,
            MarketOptions options,
            AsOfOption asOf,
            Configuration configuration,
            List<Position> trades) {
        Portfolio book = file.book();
        options.orElse(file.market());
        BadInputException.require(
                options.given(), "no market file; name one with --market FILE, or under market in the undertaking");
        List<MarketSnapshot> snapshots = options.snapshots(configuration);
        List<MarketHistory> markets = MarketOptions.currencies(snapshots).stream()
                .map(currency -> MarketOptions.history(snapshots, currency, configuration))
                .toList();
        Portfolio all = book.withPositions(
                Stream.concat(book.positions().stream(), trades.stream()).toList());

        Scope scope = SolvencyMarket.scope(Pricers.scope(all), configuration.model());
        SolvencyMarket market = SolvencyMarket.of(
                Pricers.scope(all),
                new Calibrator(configuration.model()).markets(scope, markets, asOf.upTo(scope, markets)));
        asOf.warnUnlessAsked(market.parameters().asOf());
        return new SolvencyInputs(file.undertaking(), book, market);
    }

    SolvencyPosition position() {
        return Solvency.position(undertaking, book, market);
    }
}
