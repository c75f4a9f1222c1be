# Give this file with --config. Rates are decimals; docs/commands.md leads to every key.
scenarios: 50000
seed: 1

rates:
  model: lmm

credit:
  model: markov-clock
  recovery: 0.4

capital:
  limits:
    solvencyRatio: [1.5, 1.0]

input:
  holdings:
    riskFreeGovernments: true
