package dev.headroom.quant.pricing.appraisal;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.NamedValues;
import java.util.List;

/**
 * Today's value of a contract.
 *
 * @param standardError of the Monte Carlo estimate; zero when the value is exact
 * @param details the parts of the value and the model behind it, shown beside it under their own names
 */
public record Appraisal(double value, double standardError, NamedValues details, List<String> warnings) {
    public Appraisal {
        BadInputException.require(
                Double.isFinite(value) && Double.isFinite(standardError),
                "the contract has no finite value; check that its rates and volatilities are decimals");
        warnings = List.copyOf(warnings);
    }
}
