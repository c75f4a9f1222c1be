/**
 * Swaps, swaptions, caps, floors, currency forwards and equity options.
 *
 * <p>Each contract has a closed form for today, and a kernel that revalues all of a book's contracts of its kind on an
 * array of scenarios. Rate options use Bachelier's formula, and equity options that of Black and Scholes:
 *
 * <pre>
 * rate option   = V Φ(V / s) + s φ(V / s),     s = annuity × normal volatility × √expiry
 * equity call   = S Φ(d) − K Φ(d − s),         s = volatility × √expiry,  d = ln(S / K) / s + s / 2
 * </pre>
 *
 * <p>V is the present value of the swap or period that the option gives, S that of the shares without their dividends, and
 * K that of the strike. The package uses {@code pricing}, its coupons, and the volatility model.
 */
package dev.headroom.quant.pricing.derivatives;
