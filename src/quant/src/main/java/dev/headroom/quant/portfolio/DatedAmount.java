package dev.headroom.quant.portfolio;

import java.time.LocalDate;

/** A percent of the notional on a date: a repayment, or a call price. */
public record DatedAmount(LocalDate date, double pct) {}
