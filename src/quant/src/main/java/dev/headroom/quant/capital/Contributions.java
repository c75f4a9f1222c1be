package dev.headroom.quant.capital;

import java.util.List;

/** The SCR, shared out in four ways. Each list adds up to it; all are empty when it is zero. */
public record Contributions(
        List<Contribution> byRisk,
        List<Contribution> byRating,
        List<Contribution> byIssuer,
        List<Contribution> byPosition) {
    static final Contributions NONE = new Contributions(List.of(), List.of(), List.of(), List.of());

    /** The mean loss of one part in the scenarios around the SCR. A hedge's is negative. */
    public record Contribution(String name, double amount) {}
}
