/**
 * The demo's generated markets and portfolios. It may use {@code market}, {@code portfolio} and the layers below them.
 */
package dev.headroom.quant.synthetic;
