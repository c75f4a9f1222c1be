/**
 * A portfolio's gains in a block of scenarios, by risk. Each sub-book is revalued in its own units and then converted to
 * the reporting currency. It may use {@code revaluation.grid}, {@code pricing} and the layers below it.
 */
package dev.headroom.quant.revaluation;
