package dev.headroom.capital;

import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.streaming.events.PortfolioVersion;

/** What a portfolio's last figure of a date was computed from. */
public record Basis(ModelParameters parameters, PortfolioVersion portfolio, double scr) {}
