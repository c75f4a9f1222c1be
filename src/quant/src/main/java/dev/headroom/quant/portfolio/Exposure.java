package dev.headroom.quant.portfolio;

import dev.headroom.quant.Labels;

/** How the standard formula treats an issuer or an equity (Delegated Regulation 2015/35, articles 168 to 171 and 180). */
public enum Exposure {
    CORPORATE,
    /** The ECB, member states in their own currency, listed development banks, and what they guarantee. */
    EXEMPT,
    COVERED,
    OTHER_GOVERNMENT,
    /** A bank without a rating that meets its own capital rules. */
    BANK,
    /** A defaulted or forborne loan. */
    DEFAULTED,
    /** Equity that is listed in the EEA or the OECD. */
    TYPE1,
    /** Any other equity. */
    TYPE2,
    STRATEGIC,
    STRATEGIC_TYPE2,
    LONG_TERM,
    LONG_TERM_TYPE2,
    INFRASTRUCTURE,
    INFRASTRUCTURE_CORPORATE;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
