package dev.headroom.quant.models.rates.implied;

import dev.headroom.quant.factor.NamedValues;

/** The parameters that a search found, and the model that they make. */
record Solution(NamedValues parameters, BondLoadings model, boolean converged) {}
