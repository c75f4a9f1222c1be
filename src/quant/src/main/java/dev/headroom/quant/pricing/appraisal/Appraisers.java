package dev.headroom.quant.pricing.appraisal;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Catalogue;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The kinds of contract that {@code headroom value} knows. */
public final class Appraisers {

    private static final String TYPE = "type";

    private Appraisers() {}

    /** Values a contract by the appraiser that its {@code type} key names. */
    public static Appraisal appraise(Map<String, String> terms, AppraisalMarket market) {
        List<Appraiser> all = Catalogue.all(Appraiser.class);
        List<String> types = all.stream().map(Appraiser::type).toList();
        String type = terms.get(TYPE);
        if (type == null) {
            throw new BadInputException("type is missing; give one of " + types);
        }
        return all.stream()
                .filter(appraiser -> appraiser.type().equalsIgnoreCase(type.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("type: '" + type + "' is not one of " + types))
                .appraise(withoutType(terms, type), market);
    }

    /** The terms of a contract of a known type, which they may repeat but not contradict. */
    public static Map<String, String> withoutType(Map<String, String> terms, String type) {
        Map<String, String> rest = new TreeMap<>(terms);
        String stated = rest.remove(TYPE);
        BadInputException.require(
                stated == null || stated.strip().equalsIgnoreCase(type.strip()),
                "the terms are of type %s, not %s",
                String.valueOf(stated),
                type);
        return rest;
    }
}
