# Generated: a made-up annuity insurer. docs/undertakings.md describes every key.
name: Tutorial Life
currency: EUR
market: [ecb-yields.csv]
portfolios: [holdings.csv]
counterparties: none
life:
  cashFlows: cash-flows.csv
  longevity: 4500000
  expense: 600000
  mortality: 0
  disability: 0
  revision: 0
  lapse: 0
  catastrophe: 0
health: none
nonLife: none
operational: {lifePremium: 5000000, lifePremiumBefore: 5000000}
discretionary: none
tax: {rate: 0.25, base: 12000000}
riskMargin: {runOff: cash-flows}
mcr: {absoluteFloor: 4000000}
ownFunds: none
