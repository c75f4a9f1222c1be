package dev.headroom.quant.pricing.loans;

/** When the debtor cancels, judged by what is known on the date alone. */
interface ExerciseRule {
    /**
     * Whether the loan is cancelled on a path on which it still runs.
     *
     * @param date counts the cancellation dates from 0
     */
    boolean cancels(int date, Prospect prospect, int path);

    /** Parhofer's rule: the first date on which the saving passes the shadow barrier. */
    static ExerciseRule behavioural(LoanGrid grid) {
        return (date, prospect, path) -> prospect.saving()[path] > grid.barriers[grid.cancellations[date]];
    }
}
