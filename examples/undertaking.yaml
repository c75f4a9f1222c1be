# A made-up life insurer, on the generated market. docs/solvency.md describes every key.
name: Example Life
currency: EUR
market: [generated-market.csv]
portfolios: [life-insurer.csv]
counterparties:
  - {name: Reinsurer, kind: reinsurance, rating: AA, value: 20000000, mitigation: 8000000}
  - {name: Home loans, kind: mortgage, value: 110000000, collateral: 150000000}
life:
  cashFlows: term-assurance.csv   # gives the mortality, expense and catastrophe charges
  longevity: 40000000
  disability: 0
  revision: 0
  lapse: 10000000
health: none
nonLife: none
operational: {lifePremium: 90000000, lifePremiumBefore: 85000000}
discretionary:
  benefits: 15000000
  absorbs: {market: 0.1}
tax: {rate: 0.25, base: 100000000, futureProfits: 40000000}
riskMargin: {runOff: cash-flows}
mcr: {absoluteFloor: 4000000, guaranteed: 130000000, capitalAtRisk: 900000000, lifeRecoverables: 20000000}
ownFunds: {tier2: 40000000, dividends: 5000000, shareCapital: 50000000}
otherLiabilities: 10000000
