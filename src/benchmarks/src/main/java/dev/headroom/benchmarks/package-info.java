/**
 * The benchmarks, as ratios within one run. They may use every module, and are not in the jar.
 */
package dev.headroom.benchmarks;
