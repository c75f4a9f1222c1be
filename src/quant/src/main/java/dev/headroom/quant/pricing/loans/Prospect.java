package dev.headroom.quant.pricing.loans;

/**
 * What is known of the right to cancel on one date, by path, in money of that date.
 *
 * @param saving the value of the remaining payments less the redemption
 * @param laterSaving the value of a commitment to cancel on the next date instead; 0 on the last
 * @param creditDiscount how much more the remaining payments would be worth without credit risk
 * @param deflators what turns money of that date into money of today
 */
@SuppressWarnings("ArrayRecordComponent") // Read in place, across paths.
record Prospect(float[] saving, float[] laterSaving, float[] creditDiscount, float[] deflators) {
    /** Whether cancelling beats both never cancelling and cancelling on the next date. */
    boolean isTempting(int path) {
        return saving[path] > Math.max(0, laterSaving[path]);
    }
}
