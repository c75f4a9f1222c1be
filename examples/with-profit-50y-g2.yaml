# The 50-year policy of Sivertsen (2016), section 5.2, in millions of NOK: one payment at the end.
# Its fund is a random walk with 5% volatility; rates follow G2++ with the parameters of table 4.1.
type: with-profit
reserve: 462.39
years: 50
guarantee: 0.035
profitShare: 0.8
returns:
  volatility: 0.05
rates:
  model: g2++
  speed: 0.0931
  volatility: 0.0099
  secondSpeed: 0.6838
  secondVolatility: 0.000001
  correlation: -0.8809
