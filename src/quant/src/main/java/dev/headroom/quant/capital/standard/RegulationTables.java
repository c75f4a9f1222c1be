package dev.headroom.quant.capital.standard;

/** The regulation's tables, in the layouts that {@link StandardFormulaSettings} describes. */
final class RegulationTables {
    /** Delegated Regulation (EU) 2015/35, articles 166 and 167. */
    static final ShockTable SHOCKS = ShockTable.parse(StandardFormulaSettings.SHOCK_COLUMNS, """
             1 70 75     2 70 65     3 64 56     4 59 50     5 55 46     6 52 42     7 49 39
             8 47 36     9 44 33    10 42 31    11 39 30    12 37 29    13 35 28    14 34 28
            15 33 27    16 31 28    17 30 28    18 29 28    19 27 29    20 26 29    90 20 20
            """);

    /** Delegated Regulation (EU) 2026/269, from two public transcriptions and not from the official text. */
    static final ShockTable SHOCKS_2027 = ShockTable.parse(StandardFormulaSettings.SHOCK_2027_COLUMNS, """
             1 61 214 58 116     2 53 186 51  99     3 49 172 44  83     4 46 161 40  74     5 45 158 40  71
             6 41 144 38  67     7 37 130 37  63     8 34 119 38  62     9 32 112 39  61    10 30 105 40  61
            11 30 105 41  60    12 30 105 42  60    13 30 105 43  59    14 29 102 44  58    15 28  98 45  57
            16 28  98 47  56    17 27  95 48  55    18 26  91 49  54    19 26  91 49  52    20 25  88 50  50
            21 25  87 49  49    22 24  85 50  49    23 24  82 51  48    24 23  80 51  48    25 22  78 52  47
            26 22  76 52  46    27 21  74 53  45    28 21  72 53  44    29 20  70 53  42    30 20  69 53  41
            31 20  70 53  40    32 20  71 53  39    33 20  71 54  37    34 20  71 54  36    35 20  71 54  35
            36 20  72 54  34    37 21  72 55  33    38 21  72 55  32    39 21  73 56  31    40 21  73 57  30
            41 21  74 57  29    42 21  74 58  28    43 21  75 59  27    44 21  75 61  26    45 21  75 62  25
            46 21  75 62  23    47 21  75 63  22    48 21  74 64  21    49 21  74 64  19    50 21  73 65  18
            """);

    static final ShockTable FLOOR_2027 = new ShockTable(StandardFormulaSettings.FLOOR_COLUMNS, 7, -1.25, 20, -0.893);

    /** Article 176. */
    static final ShockTable SPREAD = ShockTable.parse(StandardFormulaSettings.SPREAD_COLUMNS, """
             0     0 0.9       0 1.1       0 1.4       0 2.5       0 4.5       0 7.5
             5   4.5 0.5     5.5 0.6       7 0.7    12.5 1.5    22.5 2.5    37.5 4.2
            10     7 0.5     8.5 0.5    10.5 0.5      20 1        35 1.8    58.5 0.5
            15   9.5 0.5      11 0.5      13 0.5      25 1        44 0.5      61 0.5
            20    12 0.5    13.5 0.5    15.5 0.5      30 0.5    46.6 0.5    63.5 0.5
            """);

    /** Article 176, for bonds without a rating. */
    static final ShockTable UNRATED = new ShockTable(3, 0, 0, 3, 5, 15, 1.7, 10, 23.5, 1.2, 20, 35.5, 0.5);

    /** Article 180, for steps 0 and 1. */
    static final ShockTable COVERED = new ShockTable(5, 0, 0, 0.7, 0, 0.9, 5, 3.5, 0.5, 4.5, 0.5);

    /** Article 180, for steps 2 to 5. */
    static final ShockTable OTHER_GOVERNMENT = ShockTable.parse(9, """
             0       0 1.1       0 1.4       0 2.5       0 4.5
             5     5.5 0.6       7 0.7    12.5 1.5    22.5 2.5
            10     8.4 0.5    10.5 0.5      20 1        35 1.8
            15    10.9 0.5      13 0.5      25 1        44 0.5
            20    13.4 0.5    15.5 0.5      30 0.5    46.5 0.5
            """);

    private RegulationTables() {}
}
