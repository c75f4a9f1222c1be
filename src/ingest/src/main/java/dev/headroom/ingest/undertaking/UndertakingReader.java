package dev.headroom.ingest.undertaking;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.Holdings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.labels.Ratings;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.quant.Labels;
import dev.headroom.quant.capital.undertaking.Counterparty;
import dev.headroom.quant.capital.undertaking.DiscretionaryBenefits;
import dev.headroom.quant.capital.undertaking.HealthBusiness;
import dev.headroom.quant.capital.undertaking.LifeBusiness;
import dev.headroom.quant.capital.undertaking.McrBasis;
import dev.headroom.quant.capital.undertaking.NonLifeBusiness;
import dev.headroom.quant.capital.undertaking.OperationalVolumes;
import dev.headroom.quant.capital.undertaking.OwnFundItems;
import dev.headroom.quant.capital.undertaking.ProjectedFlows;
import dev.headroom.quant.capital.undertaking.RiskMarginBasis;
import dev.headroom.quant.capital.undertaking.Segment;
import dev.headroom.quant.capital.undertaking.SegmentVolumes;
import dev.headroom.quant.capital.undertaking.TaxBasis;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Keys;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads one undertaking's YAML. An unknown key is refused, since a misspelt charge would otherwise count as zero. */
final class UndertakingReader {
    private static final List<String> KEYS = List.of(
            "name",
            "currency",
            "portfolios",
            "market",
            "counterparties",
            "life",
            "health",
            "nonLife",
            "operational",
            "discretionary",
            "tax",
            "riskMargin",
            "mcr",
            "ownFunds",
            "intangibles",
            "otherLiabilities");

    private final InputSettings input;
    private final Notes notes = new Notes();

    UndertakingReader(InputSettings input) {
        this.input = input;
    }

    UndertakingFile read(YamlValue root) {
        YamlMapping keys = root.keys(KEYS);
        String name = keys.required("name").text();
        YamlValue stated = keys.required("currency");
        String currency = stated.text().toUpperCase(Locale.ROOT);
        if (!currency.matches("[A-Z]{3}")) {
            throw stated.error(Cells.quoted(stated.text()) + " is not a currency; give a code such as EUR");
        }
        List<Portfolio> portfolios = keys.required("portfolios").items().stream()
                .map(file -> file.checked(() -> portfolio(file.file(), currency)))
                .toList();
        Undertaking undertaking = root.checked(() -> new Undertaking(
                name,
                currency,
                portfolios.stream().map(Portfolio::id).toList(),
                keys.part(
                        "counterparties",
                        List.of(),
                        list -> list.items().stream()
                                .map(item -> item.checked(() -> counterparty(item)))
                                .toList()),
                keys.part("life", LifeBusiness.NONE, value -> life(value, currency)),
                keys.part("health", HealthBusiness.NONE, value -> health(value, currency)),
                keys.part("nonLife", NonLifeBusiness.NONE, value -> nonLife(value, currency)),
                keys.part("operational", OperationalVolumes.NONE, UndertakingReader::operational),
                keys.part("discretionary", DiscretionaryBenefits.NONE, UndertakingReader::discretionary),
                keys.part("tax", TaxBasis.NONE, UndertakingReader::tax),
                keys.part("riskMargin", RiskMarginBasis.NONE, UndertakingReader::riskMargin),
                keys.find("mcr").map(value -> value.checked(() -> mcr(value))).orElse(null),
                keys.part("ownFunds", OwnFundItems.NONE, UndertakingReader::ownFunds),
                keys.amount("intangibles"),
                keys.amount("otherLiabilities")));
        List<Path> market = keys.find("market").stream()
                .flatMap(list -> list.items().stream())
                .map(YamlValue::file)
                .toList();
        return new UndertakingFile(undertaking, portfolios, market, notes.toList());
    }

    /** A position that names no currency is in the undertaking's. */
    private Portfolio portfolio(Path file, String currency) {
        Holdings holdings = PortfolioFiles.read(
                file, input.currency() == null ? Keys.apply(input, Map.of("currency", currency)) : input, currency);
        holdings.notes().forEach(notes::add);
        return holdings.portfolio();
    }

    private static Counterparty counterparty(YamlValue value) {
        YamlMapping keys = value.keys(
                List.of("name", "kind", "value", "mitigation", "collateral", "rating", "solvencyRatio", "exposure"));
        List<Rating> ratings = keys.find("rating").stream()
                .flatMap(list -> list.items().stream())
                .flatMap(item -> Ratings.in(item.text()).stream())
                .toList();
        Exposure exposure = keys.find("exposure")
                .map(stated -> stated.checked(() -> Labels.among(
                        new Exposure[] {Exposure.BANK, Exposure.EXEMPT, Exposure.CORPORATE}, stated.text())))
                .orElse(Exposure.CORPORATE);
        YamlValue kind = keys.required("kind");
        return new Counterparty(
                keys.required("name").text(),
                kind.checked(() -> Labels.parse(Counterparty.Claim.class, kind.text())),
                keys.amount("value"),
                keys.amount("mitigation"),
                keys.amount("collateral"),
                exposure == Exposure.EXEMPT ? Rating.GOV : Ratings.combined(ratings),
                keys.find("solvencyRatio").map(YamlValue::decimal).orElse(null),
                exposure == Exposure.BANK);
    }

    private LifeBusiness life(YamlValue value, String currency) {
        YamlMapping keys = value.keys(and(LifeBusiness.CHARGES, "cashFlows", "bestEstimate", "unitLinked"));
        return new LifeBusiness(
                keys.among(LifeBusiness.CHARGES, YamlValue::amount),
                cashFlows(keys, currency),
                keys.amount("bestEstimate"),
                keys.amount("unitLinked"));
    }

    private NonLifeBusiness nonLife(YamlValue value, String currency) {
        YamlMapping keys = value.keys(and(NonLifeBusiness.CHARGES, "segments", "cashFlows", "bestEstimate"));
        List<String> labels =
                Arrays.stream(Segment.values()).map(Segment::toString).toList();
        Map<String, SegmentVolumes> segments =
                keys.part("segments", Map.of(), all -> all.keys(labels).among(labels, UndertakingReader::segment));
        return new NonLifeBusiness(
                segments == null ? Map.of() : segments,
                keys.among(NonLifeBusiness.CHARGES, YamlValue::amount),
                cashFlows(keys, currency),
                keys.amount("bestEstimate"));
    }

    private HealthBusiness health(YamlValue value, String currency) {
        YamlMapping keys = value.keys(List.of("slt", "nslt", "catastrophe"));
        return new HealthBusiness(
                keys.part("slt", LifeBusiness.NONE, part -> life(part, currency)),
                keys.part("nslt", NonLifeBusiness.NONE, part -> nonLife(part, currency)),
                keys.amountOrNull("catastrophe"));
    }

    private ProjectedFlows cashFlows(YamlMapping keys, String currency) {
        ProjectedFlows flows = keys.part(
                "cashFlows", ProjectedFlows.NONE, file -> CashFlowFiles.read(file.file(), currency, input, notes));
        return flows == null ? ProjectedFlows.NONE : flows;
    }

    private static SegmentVolumes segment(YamlValue value) {
        YamlMapping keys = value.keys(List.of(
                "premium",
                "lastPremium",
                "futurePremium",
                "reserve",
                "diversification",
                "nonProportional",
                "provisions",
                "written"));
        return new SegmentVolumes(
                keys.amount("premium"),
                keys.amount("lastPremium"),
                keys.amount("futurePremium"),
                keys.amount("reserve"),
                keys.find("diversification").map(YamlValue::decimal).orElse(1.0),
                keys.find("nonProportional").map(YamlValue::flag).orElse(false),
                keys.amountOrNull("provisions"),
                keys.amountOrNull("written"));
    }

    private static OperationalVolumes operational(YamlValue value) {
        YamlMapping keys = value.keys(List.of(
                "lifePremium",
                "lifePremiumBefore",
                "unitLinkedPremium",
                "unitLinkedPremiumBefore",
                "nonLifePremium",
                "nonLifePremiumBefore",
                "unitLinkedExpenses"));
        return new OperationalVolumes(
                keys.amount("lifePremium"),
                keys.amount("lifePremiumBefore"),
                keys.amount("unitLinkedPremium"),
                keys.amount("unitLinkedPremiumBefore"),
                keys.amount("nonLifePremium"),
                keys.amount("nonLifePremiumBefore"),
                keys.amount("unitLinkedExpenses"),
                false);
    }

    private static DiscretionaryBenefits discretionary(YamlValue value) {
        YamlMapping keys = value.keys(List.of("benefits", "absorbs"));
        List<String> modules = DiscretionaryBenefits.MODULES;
        Map<String, Double> absorbs =
                keys.part("absorbs", Map.of(), shares -> shares.keys(modules).among(modules, YamlValue::decimal));
        return new DiscretionaryBenefits(keys.amount("benefits"), absorbs == null ? Map.of() : absorbs);
    }

    private static TaxBasis tax(YamlValue value) {
        YamlMapping keys = value.keys(List.of("rate", "base", "futureProfits"));
        return new TaxBasis(keys.required("rate").decimal(), keys.amount("base"), keys.amount("futureProfits"));
    }

    private static RiskMarginBasis riskMargin(YamlValue value) {
        YamlMapping keys = value.keys(List.of("amount", "runOff"));
        if (keys.values().size() != 1) {
            throw value.error("give either amount or runOff");
        } else if (keys.find("amount").isPresent()) {
            return new RiskMarginBasis(keys.amount("amount"), List.of());
        }
        YamlValue runOff = keys.required("runOff");
        if (runOff.isList()
                ? runOff.items().isEmpty()
                : !Cells.key(runOff.text()).equals("cashflows")) {
            throw runOff.error("give cash-flows, or a list such as [1, 0.9, 0.75]");
        }
        return new RiskMarginBasis(
                null,
                runOff.isList()
                        ? runOff.items().stream().map(YamlValue::decimal).toList()
                        : List.of());
    }

    private static McrBasis mcr(YamlValue value) {
        if (value.isNone()) {
            throw value.error(
                    "every insurer has a minimum capital requirement; give its absoluteFloor, or leave mcr out");
        }
        YamlMapping keys = value.keys(List.of("absoluteFloor", "guaranteed", "capitalAtRisk", "lifeRecoverables"));
        return new McrBasis(
                keys.required("absoluteFloor").amount(),
                keys.amount("guaranteed"),
                keys.amount("capitalAtRisk"),
                keys.amount("lifeRecoverables"));
    }

    private static OwnFundItems ownFunds(YamlValue value) {
        YamlMapping keys = value.keys(List.of(
                "restrictedTier1", "tier2", "tier3", "ancillaryTier2", "ancillaryTier3", "dividends", "shareCapital"));
        return new OwnFundItems(
                keys.amount("restrictedTier1"),
                keys.amount("tier2"),
                keys.amount("tier3"),
                keys.amount("ancillaryTier2"),
                keys.amount("ancillaryTier3"),
                keys.amount("dividends"),
                keys.amount("shareCapital"));
    }

    private static List<String> and(List<String> keys, String... more) {
        return Stream.concat(keys.stream(), Stream.of(more)).toList();
    }
}
