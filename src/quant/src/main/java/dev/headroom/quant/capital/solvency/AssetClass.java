package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.Labels;
import dev.headroom.quant.capital.standard.HoldingKind;
import dev.headroom.quant.capital.undertaking.Counterparty;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;

/** The classes of assets that the balance sheet's template tells apart. */
public enum AssetClass {
    INTANGIBLES,
    DEFERRED_TAX,
    PROPERTY,
    PARTICIPATIONS,
    EQUITIES,
    GOVERNMENT_BONDS,
    CORPORATE_BONDS,
    FUNDS,
    DERIVATIVES,
    UNIT_LINKED,
    LOANS,
    REINSURANCE,
    DEPOSITS,
    RECEIVABLES,
    CASH;

    static AssetClass of(Position position) {
        if (!position.funds().isEmpty()) {
            return FUNDS;
        }
        Exposure exposure = position.exposure();
        return switch (HoldingKind.of(position)) {
            case EQUITY ->
                exposure == Exposure.STRATEGIC || exposure == Exposure.STRATEGIC_TYPE2 ? PARTICIPATIONS : EQUITIES;
            case PROPERTY -> PROPERTY;
            case CASH -> CASH;
            case DERIVATIVE -> DERIVATIVES;
            case DEBT, INSURANCE -> {
                if (position.type() == PositionType.LOAN) {
                    yield LOANS;
                }
                boolean state = position.rating() == Rating.GOV
                        || !position.country().isEmpty()
                        || exposure == Exposure.EXEMPT
                        || exposure == Exposure.OTHER_GOVERNMENT;
                yield state ? GOVERNMENT_BONDS : CORPORATE_BONDS;
            }
        };
    }

    static AssetClass of(Counterparty party) {
        return switch (party.kind()) {
            case REINSURANCE -> REINSURANCE;
            case DEPOSIT -> DEPOSITS;
            case DERIVATIVE -> DERIVATIVES;
            case RECEIVABLE, OVERDUE -> RECEIVABLES;
            case MORTGAGE -> LOANS;
        };
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
