name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    name: Every check, on the embedded cluster
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    # Debian, because .ci/run installs Chromium and its driver from Debian's packages.
    container: node:22-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends openjdk-17-jdk-headless maven
      - run: .ci/run

  containers:
    name: The services, on Apache's Kafka and Confluent's registry
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - run: >-
          mvn -B -ntp -Dquick -pl src/app -am test -Dheadroom.cluster=containers
          -Dtest='dev/headroom/app/**/*Test' -Dsurefire.failIfNoSpecifiedTests=false
