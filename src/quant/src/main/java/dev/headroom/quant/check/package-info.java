/**
 * What {@code headroom validate} is made of: a figure beside what it should be, and suites of those. Most suites live with
 * their model. It may use {@code market}, {@code settings} and the layers below them.
 */
package dev.headroom.quant.check;
