openapi: 3.1.0
info:
  title: Headroom
  version: "1"
  description: >
    Read-only access to the figures on the SCR topic. Amounts are in the portfolio's currency, and a loss is positive.
    Later versions may add fields. When http.token is set, every route needs it.
security: [{}, { bearer: [] }, { basic: [] }]
paths:
  /:
    get:
      summary: The dashboard.
      responses:
        "200": { description: One HTML page., content: { text/html: {} } }
  /api/scr:
    get:
      summary: The latest figure of each portfolio, in order of name.
      responses:
        "200":
          description: >
            Empty before the first figure. A figure that a refusal has followed also has supersededBy, the refusal in
            words, here and in the history.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Figure" } } } }
  /api/scr/stream:
    get:
      summary: The latest figure of each portfolio, then every new one.
      description: >
        Each event is unnamed, and its data is a Figure. A figure may come twice around a connection's start. A client
        that falls 1,000 figures behind is disconnected; one that must miss nothing should read the Kafka topic.
      responses:
        "200": { description: Server-sent events., content: { text/event-stream: {} } }
  /api/scr/history:
    get:
      summary: The last figure published for each date, by portfolio and then date.
      parameters: &range
        - { name: portfolio, in: query, description: All portfolios if absent., schema: { type: string } }
        - { name: from, in: query, description: The first date., schema: { type: string, format: date } }
        - { name: to, in: query, description: The last date., schema: { type: string, format: date } }
      responses:
        "200":
          description: Figures without their contributions and loss distribution.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Figure" } } } }
        "400": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
  /api/scr/history.csv:
    get:
      summary: The same history, with the columns of a replay's scr.csv.
      parameters: *range
      responses:
        "200": { description: Text that a spreadsheet would run starts with an apostrophe., content: { text/csv: {} } }
        "400": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
  /api/alerts:
    get:
      summary: Every active alert and the last thousand that have ended, newest first, each once in its latest state.
      responses:
        "200":
          description: Alerts about the pipeline, and breaches of limits.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Alert" } } } }
  /api/openapi.yaml:
    get:
      summary: This description.
      responses:
        "200": { description: OpenAPI 3.1., content: { application/yaml: {} } }
  /metrics:
    get:
      summary: The metrics of this process.
      responses:
        "200": { description: Prometheus's text format., content: { text/plain: {} } }
  /health:
    get:
      summary: Whether the parts of this process are making progress.
      responses:
        "200": { $ref: "#/components/responses/Health" }
        "503": { $ref: "#/components/responses/Health" }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic, description: "Any user, with the token as the password." }
  responses:
    Refused:
      description: A bad parameter (400) or an unknown portfolio (404).
      content: { application/json: { schema: { type: object, properties: { error: { type: string } } } } }
    Health:
      description: One problem for each part in trouble.
      content:
        application/json:
          schema:
            type: object
            properties:
              status: { enum: [up, down] }
              problems: { type: array, items: { type: string } }
  schemas:
    Alert:
      type: object
      properties:
        id: { type: string }
        kind: { enum: [held-tick, outlier, date-order, quiet-feed, refused-portfolio, dead-letter, solvency-ratio, scr-rise] }
        subject: { type: string, description: "A currency, a portfolio or a service." }
        asOf: { type: string, format: date }
        raisedAt: { type: string, format: date-time }
        active: { type: boolean, description: False once the cause has gone. }
        message: { type: string }
        withdrawn: { type: boolean, description: The figure that raised it was revised or retracted. }
        count: { type: integer, description: How many dead letters it stands for; otherwise 1. }
        changedAt: { type: string, format: date-time }
    Figure:
      type: object
      properties:
        portfolio: { type: string }
        asOf: { type: string, format: date }
        currency: { type: string }
        scenarios: { type: integer }
        value: { type: number, description: Net assets today. }
        scr: { type: number, description: The 99.5% quantile of the one-year loss. }
        scrLow: { type: number, description: The lower end of the 95% Monte Carlo interval. }
        scrHigh: { type: number, description: Its upper end. }
        expectedShortfall: { type: number, description: The mean one-year loss beyond the SCR. }
        solvencyRatio: { type: [number, "null"], description: Net assets over SCR; 1.5 is 150%. }
        assetsOnly: { type: boolean, description: True when the portfolio has no liabilities; the page then shows no ratio. }
        proxyError: { type: number, description: The error of the proxies that revalue options and guarantees. }
        valueAtRisk:
          type: array
          items:
            type: object
            properties: { horizonMonths: { type: integer }, confidence: { type: number }, amount: { type: number } }
        standalone:
          type: object
          properties: { rates: { type: number }, spread: { type: number }, migration: { type: number } }
        standardFormula:
          type: object
          properties:
            current: { $ref: "#/components/schemas/Charges" }
            from2027: { $ref: "#/components/schemas/Charges" }
        contributions:
          type: object
          properties:
            byRisk: { $ref: "#/components/schemas/Contributions" }
            byRating: { $ref: "#/components/schemas/Contributions" }
            byIssuer: { $ref: "#/components/schemas/Contributions" }
            byPosition: { $ref: "#/components/schemas/Contributions" }
        lossDistribution:
          type: object
          description: The share of scenarios in equal bins of the one-year loss. The end bins take what lies outside.
          properties:
            from: { type: number }
            binWidth: { type: number }
            shares: { type: array, items: { type: number } }
        warnings: { type: array, items: { type: string } }
        trace:
          type: object
          properties:
            parameters: { type: string }
            portfolioVersion: { type: string }
            settings: { type: string }
            seed: { type: integer }
            programVersion: { type: string }
    Charges:
      type: object
      properties:
        interest: { type: number }
        spread: { type: number }
        concentration: { type: number }
        total: { type: number }
    Contributions:
      type: array
      description: They add up to the SCR.
      items: { type: object, properties: { name: { type: string }, amount: { type: number } } }
