/**
 * The standard formula beyond market risk, and what follows from the modules: counterparty default, underwriting,
 * operational risk, the risk margin, the minimum capital requirement and the limits on own funds.
 *
 * <p>Each class is one group of articles of Delegated Regulation (EU) 2015/35, and a function of plain figures. It uses the
 * undertaking and the market module.
 */
package dev.headroom.quant.capital.modules;
