# What the life insurer's loans share: the debtor may repay once a year after two years, for a fee of 1%.
# Each row of life-insurer.csv gives its own amount, coupon and maturity.
type: loan
cancellation:
  from: 2y
  every: 1y
  fee: 0.01
