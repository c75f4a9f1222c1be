import { COLORS, plot } from "./charts.js";
import { banner, bars, card, element, empty, notices, table, tile } from "./elements.js";
import { Money, day, epochSeconds, fixed, percent, sentenceCase } from "./format.js";

const GROUPINGS = { byRisk: "Risk", byRating: "Rating", byIssuer: "Issuer", byPosition: "Position" };
const MOST_BARS = 8;
const OTHERS = "(others)";

/** Kept across redraws, so that a new figure does not undo the reader's choice. */
let grouping = "byRisk";

/**
 * @param {PortfolioView} portfolio
 * @param {boolean} live whether a server is behind the page
 * @returns {Node[]}
 */
export function portfolioPage(portfolio, live) {
  const { figure, refusal } = portfolio;
  const heading = element("header", "", element("h1", "", portfolio.id));
  const refused = refusal === null ? [] : [banner("bad", refusal)];
  if (figure === null) {
    return [heading, ...refused, empty("This portfolio has no figure yet.")];
  }
  heading.append(element("span", "soft", `${day(figure.asOf)} · ${fixed(figure.scenarios, 0)} scenarios`));
  if (live) {
    const download = element("a", "", "Download history (CSV)");
    download.href = `api/scr/history.csv?portfolio=${encodeURIComponent(portfolio.id)}`;
    heading.append(download);
  }
  const money = new Money(figure.currency, figure.scr);
  const { trace } = figure;
  return [
    heading,
    ...refused,
    headlineTiles(figure, portfolio.rolling, money),
    card("two-thirds", "Capital over time", "The SCR with its Monte Carlo interval, beside both standard formulas. Drag to zoom.", capitalChart(portfolio.history, money)),
    card("third", "Contributions to the SCR", `${money.unit}; they add up to the SCR`, contributions(figure, money)),
    card("third", "One-year loss", "Share of scenarios; a gain is a negative loss", lossChart(figure, money)),
    card("third", "Latest change", `Of the SCR, in ${money.unit}`, ...latestChange(portfolio.rolling, money)),
    card("third", "Alerts and warnings", "Warnings are about the latest figure", alertList(portfolio, figure)),
    card("third", "Value at risk", money.unit, levelTable(figure.valueAtRisk, (risk) => money.bare(risk.amount))),
    card("third", "Stand-alone charges", `${money.unit}; model and both standard formulas`, chargeTable(figure, money)),
    card("third", "VaR exceptions", "Losses beyond an earlier VaR", ...exceptionList(portfolio, money)),
    element("footer", "", `Parameters ${trace.parameters} · portfolio ${trace.portfolioVersion} · settings ${trace.settings} · seed ${trace.seed} · Headroom ${trace.programVersion}`),
  ];
}

/**
 * @param {Figure} figure
 * @param {Rolling | null} rolling
 * @param {Money} money
 */
function headlineTiles(figure, rolling, money) {
  const scr = tile("SCR", money.full(figure.scr), `95% interval ${money.bare(figure.scrLow)} to ${money.bare(figure.scrHigh)}${money.suffix}`);
  scr.id = "scr";
  const ratio = figure.solvencyRatio === null ? tile("Solvency ratio", "–", "No capital is needed") : tile("Solvency ratio", percent(figure.solvencyRatio, 0), "Net assets over SCR");
  return element(
    "div",
    "tiles",
    scr,
    ...(figure.assetsOnly ? [] : [ratio]),
    tile("Net assets", new Money(figure.currency, figure.value).full(figure.value), "At today’s market"),
    tile("Expected shortfall", money.full(figure.expectedShortfall), "Mean loss beyond the SCR"),
    rolling === null
      ? tile("Mean SCR", "–", "Waiting for the rolling figures")
      : tile(`Mean SCR, ${rolling.windowDays} days`, money.full(rolling.mean), `Low ${money.bare(rolling.low)}, high ${money.bare(rolling.high)}${money.suffix}`),
  );
}

/**
 * @param {HistoryPoint[]} history
 * @param {Money} money
 */
function capitalChart(history, money) {
  const column = (/** @type {(point: HistoryPoint) => number} */ pick) => history.map((point) => pick(point) / money.size);
  return plot({
    x: history.map((point) => epochSeconds(point.asOf)),
    yLabel: money.unit,
    yFormat: (value) => fixed(value, money.digits),
    height: 250,
    fromZero: true,
    lines: [
      { label: "High", values: column((point) => point.scrHigh), color: "transparent", unlisted: true },
      { label: "Low", values: column((point) => point.scrLow), color: "transparent", unlisted: true },
      { label: "SCR", values: column((point) => point.scr), color: COLORS.blue, width: 2.5 },
      { label: "VaR 95%, 1 year", values: column((point) => point.var95OneYear), color: COLORS.teal },
      { label: "VaR 99.5%, 1 month", values: column((point) => point.var995OneMonth), color: COLORS.grey },
      { label: "Standard formula today", values: column((point) => point.standardFormulaCurrent), color: COLORS.amber, dash: [6, 3] },
      { label: "Standard formula 2027", values: column((point) => point.standardFormulaFrom2027), color: COLORS.violet, dash: [6, 3] },
    ],
    bands: [{ between: [0, 1], color: "#1c5cab2e" }],
  });
}

/**
 * @param {Figure} figure
 * @param {Money} money
 */
function contributions(figure, money) {
  const body = element("div", "");
  const show = () => {
    const tabs = Object.entries(GROUPINGS).map(([key, label]) => {
      const button = element("button", "", label);
      button.setAttribute("aria-pressed", String(key === grouping));
      button.onclick = () => {
        grouping = key;
        show();
      };
      return button;
    });
    const all = figure.contributions[grouping].map(({ name, amount }) => ({ name: grouping === "byRisk" ? sentenceCase(name) : name, amount }));
    const largest = all.filter((item) => item.name !== OTHERS).sort((a, b) => Math.abs(b.amount) - Math.abs(a.amount)).slice(0, MOST_BARS);
    const rest = largest.reduce((left, item) => left - item.amount, figure.scr);
    const items = all.length <= MOST_BARS + 1 ? all : [...largest, { name: OTHERS, amount: rest }];
    body.replaceChildren(element("div", "tabs", ...tabs), items.length === 0 ? empty("Nothing is at risk.") : bars(items, (amount) => money.bare(amount)));
  };
  show();
  return body;
}

/**
 * @param {Figure} figure
 * @param {Money} money
 */
function lossChart(figure, money) {
  const { from, binWidth, shares } = figure.lossDistribution;
  if (shares.length < 2 || binWidth === 0) {
    return empty("The loss is the same in every scenario.");
  }
  return plot({
    x: shares.map((_, bin) => (from + (bin + 0.5) * binWidth) / money.size),
    xLabel: `Loss, ${money.unit}`,
    yLabel: "%",
    yFormat: String,
    height: 190,
    fromZero: true,
    lines: [{ label: "Scenarios", values: shares.map((share) => 100 * share), color: "#7fa6d6", shape: "bars" }],
    marks: [{ x: figure.scr / money.size, label: "SCR" }],
  });
}

/**
 * @param {Rolling | null} rolling
 * @param {Money} money
 */
function latestChange(rolling, money) {
  if (rolling === null || rolling.change === null || rolling.previousAsOf === null) {
    return [empty("There is no earlier figure to compare with.")];
  }
  const { attribution } = rolling;
  const parts =
    attribution === null
      ? []
      : [
          { name: "Market move", amount: attribution.marketMove },
          { name: "Recalibration", amount: attribution.recalibration },
          { name: "Portfolio change", amount: attribution.portfolioChange },
        ];
  return [element("p", "", `Since ${day(rolling.previousAsOf)}`), bars([...parts, { name: "Total", amount: rolling.change }], (amount) => money.signed(amount))];
}

/**
 * @param {PortfolioView} portfolio
 * @param {Figure} figure
 */
function alertList(portfolio, figure) {
  return notices([...portfolio.alerts, ...figure.warnings.map((text) => ({ tone: "warn", text }))], "No alerts or warnings.");
}

/**
 * @template {{horizonMonths: number, confidence: number}} Level
 * @param {Level[]} levels
 * @param {(level: Level) => string} cell
 */
function levelTable(levels, cell) {
  const confidences = [...new Set(levels.map((level) => level.confidence))].sort((a, b) => a - b);
  const rows = confidences.map((confidence) => [
    percent(confidence, 1),
    ...[1, 12].map((months) => {
      const found = levels.find((level) => level.confidence === confidence && level.horizonMonths === months);
      return found ? cell(found) : "–";
    }),
  ]);
  return table(["Confidence", "1 month", "1 year"], rows);
}

/**
 * @param {PortfolioView} portfolio
 * @param {Money} money
 */
function exceptionList(portfolio, money) {
  const scores = portfolio.rolling?.scores ?? [];
  if (scores.length === 0) {
    return [empty("No VaR has reached its horizon yet.")];
  }
  const items = portfolio.exceptions.map((breach) => ({
    tone: "bad",
    text:
      `From ${day(breach.asOf)}: lost ${money.full(breach.loss)} in a ${breach.horizonMonths === 1 ? "month" : "year"}, ` +
      `against a ${percent(breach.confidence, 1)} VaR of ${money.full(breach.valueAtRisk)}`,
  }));
  return [levelTable(scores, (score) => `${score.exceptions} of ${score.scored}`), ...(items.length === 0 ? [] : [notices(items, "")])];
}

/**
 * @param {Figure} figure
 * @param {Money} money
 */
function chargeTable(figure, money) {
  const { current, from2027 } = figure.standardFormula;
  const row = (/** @type {string} */ name, /** @type {(number | null)[]} */ ...amounts) => [name, ...amounts.map((amount) => (amount === null ? "–" : money.bare(amount)))];
  return table(
    ["Risk", "Model", "Today", "2027"],
    [
      row("Interest", figure.standalone.rates, current.interest, from2027.interest),
      row("Spread", figure.standalone.spread, current.spread, from2027.spread),
      row("Migration, default", figure.standalone.migration, null, null),
      row("Concentration", null, current.concentration, from2027.concentration),
      row("Diversified total", figure.scr, current.total, from2027.total),
    ],
  );
}
