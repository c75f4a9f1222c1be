# A five-year loan that is paid out in two years, valued at the creditor's cost of funding.
type: loan
notional: 1000000
coupon: 0.055
start: 2y
maturity: 7y
debtor:
  tenors: [2y, 5y, 10y]
  spread: [0.012, 0.017, 0.021]
creditor:
  spread: 0.006
funding: creditor
