# Confluent's Python client, and what its schema registry part imports.
channels: [conda-forge]
dependencies:
  - python-confluent-kafka>=2.14
  - attrs
  - authlib
  - cachetools
  - certifi
  - fastavro
  - httpx
