/**
 * Hull-White, CIR++ and G2++ from Sivertsen (2016), <i>Interest rate models in Solvency II</i>, chapter 3, and the shifted
 * CIR model of Ahlin (2017), 4.2.2. Each is a process of factors plus the function of time that fits today's curve. It may
 * use {@code models.rates} and the layers below {@code models}.
 */
package dev.headroom.quant.models.rates.shortrate;
