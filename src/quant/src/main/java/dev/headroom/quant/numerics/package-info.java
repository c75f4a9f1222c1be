/**
 * Random streams, arithmetic on arrays of paths, selection and optimisation. It may use only the root package.
 */
package dev.headroom.quant.numerics;
