package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.standard.InterestShocks;
import dev.headroom.quant.capital.standard.RuleBook;
import dev.headroom.quant.capital.standard.Rules;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.Bootstrap;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes one currency's regulatory curves on a date, from EIOPA's parameters and those that settings replace. */
public final class CurveRecipe {
    private final String currency;
    private final LocalDate date;
    private final Settings settings;
    private final SolvencySettings own;
    private final CurveKeys given;
    private final Warnings warnings;

    public CurveRecipe(String currency, LocalDate date, Settings settings, Warnings warnings) {
        this.currency = currency;
        this.date = date;
        this.settings = settings;
        this.warnings = warnings;
        own = settings.section(SolvencySettings.class);
        given = own.given(currency, date);
    }

    /**
     * The curves under one set of rules.
     *
     * @param quotes the risk-free ones, by tenor
     * @param market their curve, which is used only if the settings ask for no extrapolation
     */
    public RegulatoryCurve curve(Rules rules, List<Quote> quotes, ZeroCurve market, VaChange change) {
        MovingVa moving = change.kept() == 0
                ? new MovingVa(Map.of(), 1)
                : MovingVa.of(currency, given, RuleBook.of(rules, settings));
        double stated = given.number(rules == Rules.CURRENT ? "va" : "va2027")
                .or(() -> given.number("va"))
                .orElse(0.0);
        double va = change.kept() * stated + moving.after(change.widening());
        double cra = given.number("cra").orElse(0.0);
        InterestShocks shocks = InterestShocks.of(rules, settings);
        if (own.extrapolation() == SolvencySettings.Method.NONE) {
            if (cra != 0) {
                warnings.add("With solvency.extrapolation=none the " + currency
                        + " curve is taken as it is, so its cra is not deducted");
            }
            return new RegulatoryCurve(
                    new Extrapolated.AsGiven(market, va), new RegulatoryCurve.Terms(null, null, 0, va), moving, shocks);
        }
        List<Quote> net = quotes.stream()
                .filter(quote -> quote.tenor().years() >= 1)
                .map(quote -> new Quote(quote.curve(), quote.tenor(), quote.quote(), quote.ratePct() - 100 * cra))
                .toList();
        double ufr = ufr();
        double point = lastLiquidPoint(net);
        Extrapolated curves = rules == Rules.CURRENT ? wilson(net, ufr, point, va) : smoothed(net, ufr, point, va);
        return new RegulatoryCurve(curves, new RegulatoryCurve.Terms(ufr, point, cra, va), moving, shocks);
    }

    private double ufr() {
        if (given.number("ufr").isEmpty() && date.getYear() > EiopaParameters.LAST_YEAR) {
            warnings.add("EIOPA's parameters are known to " + EiopaParameters.LAST_YEAR
                    + ", and the last ones are used; set solvency.curves." + currency + ".ufr to this year's");
        }
        return given.number("ufr").or(() -> EiopaParameters.ufr(currency, date)).orElseThrow(this::unknown);
    }

    private double lastLiquidPoint(List<Quote> quotes) {
        double point = given.number("lastLiquidPoint")
                .or(() -> EiopaParameters.lastLiquidPoint(currency, date))
                .orElseThrow(this::unknown);
        BadInputException.require(
                !quotes.isEmpty() && quotes.get(0).tenor().years() <= point,
                "the %s risk-free curve has no quote from 1 year to its last liquid point, so no liability can be discounted; add some",
                currency);
        Tenor last = quotes.get(quotes.size() - 1).tenor();
        if (last.years() < point) {
            warnings.add("The " + currency + " quotes end at " + last
                    + ", before the last liquid point, so liabilities are extrapolated from there");
        }
        return Math.min(point, last.years());
    }

    private Extrapolated wilson(List<Quote> quotes, double ufr, double point, double va) {
        double convergence = given.number("convergence").orElse(EiopaParameters.convergence(currency, point));
        try {
            return new WilsonCurves(
                    quotes.stream()
                            .filter(quote -> quote.tenor().years() <= point)
                            .toList(),
                    ufr,
                    point,
                    convergence,
                    va);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "no Smith-Wilson curve joins the " + currency
                            + " quotes to the ultimate forward rate; check them, and solvency.curves." + currency,
                    e);
        }
    }

    private Extrapolated smoothed(List<Quote> quotes, double ufr, double point, double va) {
        List<Double> tenors = given.numbers("llfrTenors").orElse(EiopaParameters.llfrTenors(currency));
        List<Double> weights = given.numbers("llfrWeights").orElse(EiopaParameters.llfrWeights(currency));
        BadInputException.require(
                tenors.size() == weights.size(),
                "solvency.curves.%s.llfrWeights needs one weight for each of llfrTenors",
                currency);
        Map<Double, Double> forwards = new TreeMap<>();
        for (int i = 0; i < tenors.size(); i++) {
            if (tenors.get(i) <= quotes.get(quotes.size() - 1).tenor().years()) {
                forwards.merge(tenors.get(i), weights.get(i), Double::sum);
            }
        }
        double alpha = given.number("alpha2027").orElse(EiopaParameters.alpha2027(currency));
        return new SmoothedCurves(
                Bootstrap.curve(quotes),
                ufr,
                point,
                own.phaseIn() ? EiopaParameters.phasedIn(alpha, currency, date) : alpha,
                forwards,
                va);
    }

    private BadInputException unknown() {
        return new BadInputException(
                "Headroom does not have EIOPA's parameters for " + currency + "; set solvency.curves." + currency
                        + ".ufr and .lastLiquidPoint, or solvency.extrapolation=none if the market's curve is EIOPA's own");
    }
}
