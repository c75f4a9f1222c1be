/**
 * The shifted LIBOR market model of Lopes (2020), <i>Real World Economic Scenario Generator</i>, chapter 3: principal
 * components of the forwards' changes, the market price of risk (3.20 to 3.24) and predictor-corrector steps (3.25 to
 * 3.28). Also the form that is fitted to swaptions. It may use {@code models.rates} and the layers below {@code models}.
 */
package dev.headroom.quant.models.rates.lmm;
