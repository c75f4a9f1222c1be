package dev.headroom.quant.pricing.appraisal;

import java.util.Map;

/** Gives today's value of one kind of contract from its terms. Implementations hold no state. */
public interface Appraiser {
    /** The value of the terms' {@code type} key that chooses this appraiser. */
    String type();

    /**
     * Values a contract.
     *
     * @param terms its keys and values, without {@code type}
     * @throws dev.headroom.quant.BadInputException naming the key, if the terms cannot be used
     */
    Appraisal appraise(Map<String, String> terms, AppraisalMarket market);
}
