/**
 * Decides which of a market's quotes may be used: the holding of implausible ticks, confirmations and retractions.
 *
 * <p>Each series is followed date by date. A reading that is further from its last good value than its {@link
 * dev.headroom.quant.market.hold.Tolerance} is held. The next date of the series then decides: if it agrees with the held
 * reading both are taken, and otherwise the held one stays out. Every book in a currency rests on its risk-free curve, so a
 * held risk-free curve holds its whole snapshot. Any other series is held alone, and so delays no book that does not use it.
 *
 * <p>The rule reads no clock and no model, so a file, a replay and a live pipeline decide alike. It may use {@code market},
 * {@code market.curve} and {@code market.history}.
 */
package dev.headroom.quant.market.hold;
