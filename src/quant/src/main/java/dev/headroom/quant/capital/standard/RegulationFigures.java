package dev.headroom.quant.capital.standard;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.settings.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The figures that settings may replace: those that were not read in the official text, and every segment's. */
final class RegulationFigures {
    /** A name and its value; a second value is that from 2027. */
    private static final String TABLE = """
            equity.corridor 0.10 0.13
            equity.longTerm 0.22
            equity.infrastructure 0.30
            equity.infrastructureAdjustment 0.77
            equity.infrastructureCorporate 0.36
            equity.infrastructureCorporateAdjustment 0.92
            property 0.25
            peg.DKK 0.0039
            peg.BGN 0.0181
            peg.XAF 0.0196
            peg.KMF 0.02
            peg.XOF 0.0218
            interest.ufrShift 0 0.0015
            concentration.bankStep 3.82
            market.fallEquity 0.5
            market.fallProperty 0.5
            market.fallSpreadToday 0.5
            market.equityProperty 0.75
            market.equitySpread 0.75
            market.propertySpread 0.5
            market.currency 0.25
            counterparty.mitigation 0.5
            counterparty.reinsuranceLoss 0.5
            counterparty.reinsuranceCollateral 0.5
            counterparty.derivativeLoss 0.9
            counterparty.derivativeCollateral 0.45
            counterparty.overdue 0.9
            counterparty.mortgage 0.15
            counterparty.mortgageCollateral 0.8
            counterparty.mortgageFloor 0 0.05
            counterparty.defaultedFloor 0.36
            nonLife.nonProportional 0.8
            motor-liability.premium 0.1
            motor-liability.reserve 0.09
            motor-liability.provisions 0.085
            motor-liability.written 0.094
            other-motor.premium 0.08
            other-motor.reserve 0.08
            other-motor.provisions 0.075
            other-motor.written 0.075
            marine.premium 0.15
            marine.reserve 0.11
            marine.provisions 0.103
            marine.written 0.14
            fire.premium 0.08
            fire.reserve 0.1
            fire.provisions 0.094
            fire.written 0.075
            general-liability.premium 0.14
            general-liability.reserve 0.11
            general-liability.provisions 0.103
            general-liability.written 0.131
            miscellaneous.premium 0.13
            miscellaneous.reserve 0.2
            miscellaneous.provisions 0.186
            miscellaneous.written 0.122
            np-casualty.premium 0.17
            np-casualty.reserve 0.2
            np-casualty.provisions 0.186
            np-casualty.written 0.159
            np-marine.premium 0.17
            np-marine.reserve 0.2
            np-marine.provisions 0.186
            np-marine.written 0.159
            np-property.premium 0.17
            np-property.reserve 0.2
            np-property.provisions 0.186
            np-property.written 0.159
            credit.premium 0.19
            credit.reserve 0.172
            credit.provisions 0.16
            credit.written 0.177
            legal-expenses.premium 0.083
            legal-expenses.reserve 0.055
            legal-expenses.provisions 0.052
            legal-expenses.written 0.078
            assistance.premium 0.064
            assistance.reserve 0.22
            assistance.provisions 0.203
            assistance.written 0.06
            medical.premium 0.05
            medical.reserve 0.057
            medical.provisions 0.054
            medical.written 0.047
            income.premium 0.085
            income.reserve 0.14
            income.provisions 0.131
            income.written 0.08
            workers.premium 0.096
            workers.reserve 0.11
            workers.provisions 0.103
            workers.written 0.09
            np-health.premium 0.17
            np-health.reserve 0.17
            np-health.provisions 0.159
            np-health.written 0.159
            bscr.correlation 0.25
            bscr.counterpartyNonLife 0.5
            bscr.lifeNonLife 0
            bscr.intangible 0.8
            operational.lifeProvisions 0.0045
            operational.nonLifeProvisions 0.03
            riskMargin.costOfCapital 0.06 0.0475
            riskMargin.decay 1 0.96
            riskMargin.decayFloor 0.5
            va.share 0.65 0.85
            va.afterRiskCorrection 1 0.6
            """;

    private static final Map<String, double[]> VALUES = TABLE.lines()
            .map(line -> line.split(" ", -1))
            .collect(Collectors.toUnmodifiableMap(row -> row[0], row ->
                    new double[] {Double.parseDouble(row[1]), Double.parseDouble(row[row.length - 1])}));

    /** Any currency may be given a peg to the euro. */
    private static final Pattern PEG = Pattern.compile("peg\\.[A-Z]{3}");

    private static final int WORST_STEP = 6;

    private RegulationFigures() {}

    static List<String> names() {
        return VALUES.keySet().stream().sorted().toList();
    }

    static OptionalDouble builtIn(String name, Rules rules) {
        double[] values = VALUES.get(name);
        return values == null ? OptionalDouble.empty() : OptionalDouble.of(values[rules == Rules.CURRENT ? 0 : 1]);
    }

    /** Refuses a replacement of a figure that there is not, or one that is out of range. */
    static Map<String, String> checked(String key, Map<String, String> replaced) {
        replaced.forEach((name, text) -> {
            BadInputException.require(
                    VALUES.containsKey(name) || PEG.matcher(name).matches(),
                    "unknown key '%s.%s'; did you mean '%s.%s'?",
                    key,
                    name,
                    key,
                    Spelling.nearest(name, names()));
            int most = name.endsWith("Step") ? WORST_STEP : 1;
            BadInputException.require(
                    number(text) >= 0 && number(text) <= most,
                    "%s.%s is '%s'; it must be a number from 0 to %d",
                    key,
                    name,
                    text,
                    most);
        });
        return Collections.unmodifiableMap(new TreeMap<>(replaced));
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
