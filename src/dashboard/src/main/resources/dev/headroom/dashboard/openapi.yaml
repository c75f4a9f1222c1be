openapi: 3.1.0
info:
  title: Headroom
  version: "1"
  description: >
    Headroom's figures, solvency positions and alerts, and uploads to its pipeline. Amounts are in the portfolio's or the
    undertaking's currency, and a loss is positive. Later versions may add fields. When http.token is set, every route
    needs it; when http.writeToken is set, a PUT or a POST needs that in its place.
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
  /api/solvency:
    get:
      summary: The latest position of each undertaking, in order of name.
      responses:
        "200":
          description: A position that a refusal has followed also has supersededBy, the refusal in words.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Position" } } } }
  /api/solvency/history:
    get:
      summary: The last position published for each date, by undertaking and then date.
      parameters: &undertakings
        - { name: undertaking, in: query, description: All undertakings if absent., schema: { type: string } }
        - { name: from, in: query, description: The first date., schema: { type: string, format: date } }
        - { name: to, in: query, description: The last date., schema: { type: string, format: date } }
      responses:
        "200":
          description: Positions without their curves.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Position" } } } }
        "400": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
  /api/solvency/history.csv:
    get:
      summary: The same history, with the columns of a replay's solvency.csv.
      parameters: *undertakings
      responses:
        "200": { description: A row for each date and variant., content: { text/csv: {} } }
        "400": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
  /api/workbook.xlsx:
    get:
      summary: A portfolio's latest figure, its contributions and its history, on three sheets.
      parameters:
        - { name: portfolio, in: query, required: true, schema: { type: string } }
      responses:
        "200":
          description: No cell is a formula.
          content: { application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {} }
        "400": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
  /api/portfolios/{id}:
    put:
      summary: Publishes a portfolio file, in place of any portfolio with this id.
      description: A row whose terms name another file is refused, and so is a file that does not reconcile.
      parameters:
        - { name: id, in: path, required: true, schema: { type: string, maxLength: 200 } }
        - &dryRun { name: dryRun, in: query, description: Read the file and publish nothing., schema: { type: boolean } }
        - &currency { name: currency, in: query, description: Where the file does not say., schema: { type: string } }
        - &file { name: file, in: query, description: The file's name for messages., schema: { type: string } }
      requestBody: &upload
        description: The file itself, as text or a workbook.
        required: true
        content: { "*/*": {} }
      responses:
        "200":
          description: The reconciliation.
          content: { application/json: { schema: { $ref: "#/components/schemas/PortfolioReceipt" } } }
        default: { $ref: "#/components/responses/WriteRefused" }
  /api/quotes:
    post:
      summary: Publishes a market file.
      parameters:
        - *dryRun
        - *currency
        - *file
        - { name: curve, in: query, description: As --curve., schema: { type: string } }
        - { name: quote, in: query, description: As --quote., schema: { type: string } }
        - { name: kind, in: query, description: As --kind., schema: { type: string } }
        - { name: series, in: query, description: As --series., schema: { type: string } }
      requestBody: *upload
      responses:
        "200":
          description: A dry run.
          content: { application/json: { schema: { $ref: "#/components/schemas/QuotesReceipt" } } }
        "202":
          description: The broker has the quotes. The pipeline may still hold an implausible one, and then raises an alert.
          content: { application/json: { schema: { $ref: "#/components/schemas/QuotesReceipt" } } }
        default: { $ref: "#/components/responses/WriteRefused" }
  /api/what-if:
    post:
      summary: A portfolio's figure before and after a change, on the pipeline's latest markets. It publishes nothing.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [portfolio]
              additionalProperties: false
              properties:
                portfolio: { type: string }
                shiftBp: { type: number, description: Moves every risk-free and real curve. }
                widenBp: { type: number, description: Widens every spread. }
                downgrade: { type: [string, array], items: { type: string }, description: "Issuers, ratings, or all." }
                grades: { type: integer, default: 1 }
                move:
                  type: [object, string, array]
                  items: { type: string }
                  additionalProperties: { type: number }
                  description: 'Percentages by name, as {"equity": -25} or "equity=-25".'
      responses:
        "200":
          description: What what-if --json prints.
          content:
            application/json:
              schema:
                type: object
                properties:
                  before: { $ref: "#/components/schemas/Figure" }
                  after: { $ref: "#/components/schemas/Figure" }
        default: { $ref: "#/components/responses/WriteRefused" }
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
      description: A bad parameter (400) or an unknown portfolio or undertaking (404).
      content: { application/json: { schema: { type: object, properties: { error: { type: string } } } } }
    WriteRefused:
      description: >
        Bad input (400), no token (401), another site's Origin (403), more than http.maxBodyBytes (413), more than
        http.writesPerMinute (429, with Retry-After), or a broker that does not answer (503).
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
        subject: { type: string, description: "A currency, a portfolio, an undertaking or a service." }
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
          description: The SCR when one kind of risk moves alone; zero for a risk that the portfolio does not have.
          properties:
            rates: { type: number }
            spread: { type: number }
            migration: { type: number }
            equity: { type: number }
            property: { type: number }
            currency: { type: number }
            inflation: { type: number }
            volatility: { type: number }
            others: { type: object, additionalProperties: { type: number } }
        marketDates:
          type: object
          description: The date of the last observation of each factor that the portfolio uses.
          additionalProperties: { type: string, format: date }
        spreadIncome:
          type: [object, "null"]
          description: What spreads earn over the year, and whether that has lowered the losses.
          properties: { amount: { type: number }, counted: { type: boolean } }
        reconciliation: { $ref: "#/components/schemas/Reconciliation" }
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
        equity: { type: number }
        property: { type: number }
        currency: { type: number }
        total: { type: number }
    Contributions:
      type: array
      description: They add up to the SCR.
      items: { type: object, properties: { name: { type: string }, amount: { type: number } } }
    Reconciliation:
      type: [object, "null"]
      properties:
        statedMarketValue: { type: [number, "null"], description: "Of every holding in the file, taken or left out." }
        leftOutShare: { type: number }
        unexplainedShare: { type: number, description: The gap between the file's values and Headroom's. }
    Position:
      type: object
      description: What solvency --json prints; docs/topics.md has every field.
      properties:
        date: { type: string, format: date }
        name: { type: string }
        currency: { type: string }
        notGiven: { type: array, items: { type: string }, description: The parts that count as zero for want of input. }
        warnings: { type: array, items: { type: string } }
        headline: { type: string, description: "The variant that limits watch, such as standardFormula.current." }
        standardFormula: { $ref: "#/components/schemas/UnderBothRules" }
        internalModel: { $ref: "#/components/schemas/UnderBothRules" }
        curves: { type: object }
        trace: { type: object }
        change: { type: [object, "null"], description: The path from the last date's ratio. }
    UnderBothRules:
      type: [object, "null"]
      properties:
        current: &variant
          type: object
          properties:
            scr: { type: number }
            scrRatio: { type: [number, "null"], description: Eligible own funds over the SCR; 1.5 is 150%. }
            mcrRatio: { type: [number, "null"] }
        from2027: *variant
    PortfolioReceipt:
      type: object
      description: It also has the other fields of import --portfolio --json.
      properties:
        portfolio: { type: string }
        currency: { type: string }
        version: { type: string, description: The portfolioVersion in its figures' trace. }
        published: { type: boolean }
        rowsRead: { type: integer }
        positions: { type: integer }
        value: { type: [number, "null"], description: Headroom's on the latest markets. }
        reconciliation: { $ref: "#/components/schemas/Reconciliation" }
        refusal: { type: [string, "null"], description: Why the latest markets cannot value it. }
        warnings: { type: array, items: { type: string } }
        notes: { type: array, items: { type: string } }
    QuotesReceipt:
      type: object
      properties:
        published: { type: boolean }
        markets:
          type: array
          items:
            type: object
            properties:
              currency: { type: string }
              dates: { type: integer }
              from: { type: string, format: date }
              to: { type: string, format: date }
        notes: { type: array, items: { type: string } }
