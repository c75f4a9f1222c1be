package dev.headroom.quant.portfolio;

import dev.headroom.quant.Labels;

/** How the standard formula treats an issuer (Delegated Regulation 2015/35, article 180). */
public enum Exposure {
    CORPORATE,
    /** The ECB, member states in their own currency, listed development banks, and what they guarantee. */
    EXEMPT,
    COVERED,
    OTHER_GOVERNMENT;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
