# The settings of docs/tutorial.md.
scenarios: 10000                        # quick; the default of 100,000 is about three times as precise
input:
  holdings:
    types: {Insurance-linked: equity}   # what the custodian's word means
    riskFreeGovernments: true           # euro states' bonds have no spread risk and do not default
