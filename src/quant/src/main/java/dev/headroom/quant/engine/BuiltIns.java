package dev.headroom.quant.engine;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.Extension;
import dev.headroom.quant.capital.discounting.SolvencySettings;
import dev.headroom.quant.capital.monitoring.MonitoringSettings;
import dev.headroom.quant.capital.standard.StandardFormulaSettings;
import dev.headroom.quant.capital.standard.SymmetricAdjustment;
import dev.headroom.quant.check.CheckSuite;
import dev.headroom.quant.check.CurveChecks;
import dev.headroom.quant.dependence.DependenceSettings;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.hold.HoldSettings;
import dev.headroom.quant.models.credit.CreditModel;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.clock.ClockChecks;
import dev.headroom.quant.models.credit.clock.MarkovClock;
import dev.headroom.quant.models.credit.interrating.InterRating;
import dev.headroom.quant.models.credit.interrating.InterRatingChecks;
import dev.headroom.quant.models.credit.risk.CreditFactor;
import dev.headroom.quant.models.credit.sovereign.SovereignFactor;
import dev.headroom.quant.models.levels.LevelFactor;
import dev.headroom.quant.models.levels.LevelSettings;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RatesFactor;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.RealRatesFactor;
import dev.headroom.quant.models.rates.implied.SwaptionChecks;
import dev.headroom.quant.models.rates.lmm.LiborMarketModel;
import dev.headroom.quant.models.rates.lmm.LmmChecks;
import dev.headroom.quant.models.rates.shortrate.CirPlusPlus;
import dev.headroom.quant.models.rates.shortrate.G2PlusPlus;
import dev.headroom.quant.models.rates.shortrate.HullWhite;
import dev.headroom.quant.models.rates.shortrate.ShiftedCir;
import dev.headroom.quant.models.rates.shortrate.ShortRateChecks;
import dev.headroom.quant.models.volatility.VolatilityFactor;
import dev.headroom.quant.models.volatility.VolatilitySettings;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.ReportingSettings;
import dev.headroom.quant.pricing.FallbackSettings;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.pricing.appraisal.Appraiser;
import dev.headroom.quant.pricing.bonds.LinkedPricer;
import dev.headroom.quant.pricing.bonds.PlainPricers;
import dev.headroom.quant.pricing.derivatives.DerivativePricers;
import dev.headroom.quant.pricing.indexed.IndexPricer;
import dev.headroom.quant.pricing.loans.LoanAppraiser;
import dev.headroom.quant.pricing.loans.LoanChecks;
import dev.headroom.quant.pricing.loans.LoanPricer;
import dev.headroom.quant.pricing.loans.SpreadStudies;
import dev.headroom.quant.pricing.withprofit.WithProfitAppraiser;
import dev.headroom.quant.pricing.withprofit.WithProfitChecks;
import dev.headroom.quant.pricing.withprofit.WithProfitPricer;
import dev.headroom.quant.revaluation.grid.IncomeSettings;
import dev.headroom.quant.scenario.SamplingSettings;
import dev.headroom.quant.settings.RunSettings;
import dev.headroom.quant.settings.Settings;

/** The one place where Headroom's own settings, models, pricers and checks are registered. */
public final class BuiltIns implements Extension {
    @Override
    public void register(Catalogue.Builder catalogue) {
        settings(catalogue);
        models(catalogue);
        pricers(catalogue);
        checks(catalogue);
    }

    private static void settings(Catalogue.Builder catalogue) {
        Settings.register(catalogue, "", RunSettings.DEFAULTS);
        Settings.register(catalogue, "market", HoldSettings.DEFAULTS);
        Settings.register(catalogue, "curve", CurveSettings.DEFAULTS);
        Settings.register(catalogue, "rates", RatesSettings.DEFAULTS);
        Settings.register(catalogue, "credit", CreditSettings.DEFAULTS);
        Settings.register(catalogue, "levels", LevelSettings.DEFAULTS);
        Settings.register(catalogue, "volatility", VolatilitySettings.DEFAULTS);
        Settings.register(catalogue, "fallback", FallbackSettings.DEFAULTS);
        Settings.register(catalogue, "dependence", DependenceSettings.DEFAULTS);
        Settings.register(catalogue, "capital", SamplingSettings.DEFAULTS);
        Settings.register(catalogue, "capital", ReportingSettings.DEFAULTS);
        Settings.register(catalogue, "capital", IncomeSettings.DEFAULTS);
        Settings.register(catalogue, "capital", MonitoringSettings.DEFAULTS);
        Settings.register(catalogue, "capital.standardFormula", StandardFormulaSettings.DEFAULTS);
        Settings.register(catalogue, "solvency", SolvencySettings.DEFAULTS);
    }

    private static void models(Catalogue.Builder catalogue) {
        catalogue.add(FactorModel.class, new RatesFactor());
        catalogue.add(FactorModel.class, new CreditFactor(), new SovereignFactor());
        catalogue.add(FactorModel.class, new RealRatesFactor());
        catalogue.add(FactorModel.class, LevelFactor.EQUITY, LevelFactor.PROPERTY, LevelFactor.FX, LevelFactor.CPI);
        for (VolatilityQuote.Kind options : VolatilityQuote.Kind.values()) {
            catalogue.add(FactorModel.class, new VolatilityFactor(options));
        }
        catalogue.add(
                RateModel.class,
                new LiborMarketModel(),
                new HullWhite(),
                new CirPlusPlus(),
                new G2PlusPlus(),
                new ShiftedCir());
        catalogue.add(FactorModel.class, new SymmetricAdjustment());
        catalogue.add(CreditModel.class, new MarkovClock(), new InterRating());
    }

    /** Positions are summed in this order, so a new type goes last. */
    private static void pricers(Catalogue.Builder catalogue) {
        Pricers.register(catalogue, PositionType.BOND, PlainPricers.BOND);
        Pricers.register(catalogue, PositionType.FLOATER, PlainPricers.FLOATER);
        Pricers.register(catalogue, PositionType.CASH, PlainPricers.CASH);
        Pricers.register(catalogue, PositionType.LIABILITY, PlainPricers.LIABILITY);
        Pricers.register(catalogue, PositionType.WITH_PROFIT, new WithProfitPricer());
        Pricers.register(catalogue, PositionType.LOAN, new LoanPricer());
        Pricers.register(catalogue, PositionType.EQUITY, new IndexPricer(LevelKind.EQUITY));
        Pricers.register(catalogue, PositionType.PROPERTY, new IndexPricer(LevelKind.PROPERTY));
        Pricers.register(catalogue, PositionType.INFLATION_BOND, new LinkedPricer(PlainPricers.BOND));
        Pricers.register(catalogue, PositionType.INFLATION_LIABILITY, new LinkedPricer(PlainPricers.LIABILITY));
        Pricers.register(catalogue, PositionType.SWAP, DerivativePricers.SWAP);
        Pricers.register(catalogue, PositionType.SWAPTION, DerivativePricers.SWAPTION);
        Pricers.register(catalogue, PositionType.CAP, DerivativePricers.CAP);
        Pricers.register(catalogue, PositionType.FLOOR, DerivativePricers.CAP);
        Pricers.register(catalogue, PositionType.FX_FORWARD, DerivativePricers.FX_FORWARD);
        Pricers.register(catalogue, PositionType.EQUITY_OPTION, DerivativePricers.EQUITY_OPTION);
        catalogue.add(Appraiser.class, new WithProfitAppraiser(), new LoanAppraiser());
    }

    private static void checks(Catalogue.Builder catalogue) {
        catalogue.add(CheckSuite.class, new CheckSuite("curves", CurveChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("lmm", LmmChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("short-rates", ShortRateChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("swaptions", SwaptionChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("rating-clock", ClockChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("inter-rating", InterRatingChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("credit-capital", CreditCapitalChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("with-profit", WithProfitChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("loans", LoanChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("levels", LevelChecks::run));
        catalogue.add(CheckSuite.class, new CheckSuite("loan-spreads", SpreadStudies::run));
    }
}
