/**
 * Why a figure is what it is: the split of its change, and what-if runs. It may use {@code capital} and the layers below it.
 */
package dev.headroom.quant.capital.explain;
