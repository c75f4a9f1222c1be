# The 50-year policy of Sivertsen (2016), section 5.2, in millions of NOK: one payment at the end.
# Its fund is a random walk with 5% volatility; rates follow CIR++ with the parameters of table 4.1.
type: with-profit
reserve: 462.39
years: 50
guarantee: 0.035
profitShare: 0.8
returns:
  volatility: 0.05
rates:
  model: cir++
  speed: 0.0471
  mean: 0.0467
  volatility: 0.0468
