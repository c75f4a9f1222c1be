package dev.headroom.quant.capital.standard;

/** The two texts of Delegated Regulation (EU) 2015/35. */
public enum Rules {
    CURRENT,
    /** As amended by Delegated Regulation (EU) 2026/269, from 30 January 2027. */
    FROM_2027
}
