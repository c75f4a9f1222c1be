# A deferred pension: level payments in years 11 to 30, backed by a mixed fund.
# With no rates section, the rate model is estimated from the market's history.
# In a portfolio, the row's notional replaces the reserve.
type: with-profit
reserve: 1000000
years: 30
payoutFrom: 11
guarantee: 0.02
profitShare: 0.8
returns:
  volatility: 0.05
  bondShare: 0.33
  bondYears: 3
