# An annuity loan to a household, which refinances only once that saves 3% of what it still owes.
type: loan
notional: 300000
coupon: 0.045
frequency: 4
maturity: 20y
repayment: annuity
debtor:
  spread: 0.012
cancellation:
  from: 10y
  barrier: 0.03
