# A ten-year corporate loan that the debtor may repay at any time after two years, for a fee of 1%.
type: loan
notional: 1000000
coupon: 0.052
maturity: 10y
debtor:
  spread: 0.02
cancellation:
  from: 2y
  fee: 0.01
