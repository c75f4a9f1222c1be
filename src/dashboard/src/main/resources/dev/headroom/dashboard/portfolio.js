import { pastAlerts } from "./alerts.js";
import { COLORS, plot } from "./charts.js";
import { banner, bars, card, element, empty, link, madeLine, notices, table, tile } from "./elements.js";
import { Money, day, epochSeconds, fixed, percent, sentenceCase } from "./format.js";
import { portfolioStanding, ratioChart, ratioPanel } from "./ratio.js";
import { chargeTable, marketDateTable, reconciliationTable, staleWarnings } from "./risks.js";

const GROUPINGS = { byRisk: "Risk", byRating: "Rating", byIssuer: "Issuer", byPosition: "Position" };
const MOST_BARS = 8;
const OTHERS = "(others)";

/** Kept across redraws, so that a new figure does not undo the reader's choice. */
let grouping = "byRisk";

/**
 * @param {PortfolioView} portfolio
 * @param {View} view
 * @returns {Node[]}
 */
export function portfolioPage(portfolio, view) {
  const { figure, refusal } = portfolio;
  const heading = element("header", "", element("h1", "", portfolio.id));
  const refused = refusal === null ? [] : [banner("bad", figure === null ? refusal : `These figures are superseded. ${refusal}`)];
  if (figure === null) {
    return [heading, ...refused, empty("This portfolio has no figure yet.")];
  }
  heading.append(madeLine(figure.asOf, portfolio.madeAt));
  if (view.live) {
    const query = `portfolio=${encodeURIComponent(portfolio.id)}`;
    heading.append(element("span", "actions", link(`#what-if&${query}`, "What if"), link(`api/workbook.xlsx?${query}`, "Workbook"), link(`api/scr/history.csv?${query}`, "History (CSV)")));
  }
  const money = new Money(figure.currency, figure.scr);
  const { trace } = figure;
  return [
    heading,
    ...refused,
    ...portfolioLead(portfolio, figure, view.ratioLimits, money),
    ...staleWarnings(figure).map((text) => banner("warn", text)),
    card("two-thirds", "Capital over time", "The SCR with its Monte Carlo interval, beside both standard formulas. Drag to zoom.", capitalChart(portfolio.history, money)),
    card("third", "Contributions to the SCR", `${money.unit}; they add up to the SCR`, contributions(figure, money)),
    card("third", "One-year loss", "Share of scenarios; a gain is a negative loss", lossChart(figure, money)),
    card("third", "Latest change", `Of the SCR, in ${money.unit}`, ...latestChange(portfolio.rolling, money)),
    card("third", "Stand-alone charges", `${money.unit}; model and both standard formulas`, chargeTable(figure, money)),
    card("third", "Value at risk", money.unit, levelTable(figure.valueAtRisk, (risk) => money.bare(risk.amount))),
    card("third", "VaR exceptions", "Losses beyond an earlier VaR", ...exceptionList(portfolio, money)),
    card("third", "Market data", "The last observation of each factor in this figure", marketDateTable(figure)),
    card("third", "Reconciliation", "With the portfolio’s own file", reconciliationTable(figure)),
    card("third", "Warnings", "About the latest figure", notices(figure.warnings.map((text) => ({ tone: "warn", text })), "No warnings.")),
    card("third", "Past alerts", "Newest first", pastAlerts(view, portfolio.id)),
    element("footer", "", `${fixed(figure.scenarios, 0)} scenarios · parameters ${trace.parameters} · portfolio ${trace.portfolioVersion} · settings ${trace.settings} · seed ${trace.seed} · Headroom ${trace.programVersion}`),
  ];
}

/**
 * The ratio beside its history, and the other headline figures. A portfolio without liabilities has no ratio.
 *
 * @param {PortfolioView} portfolio
 * @param {Figure} figure
 * @param {number[]} limits
 * @param {Money} money
 */
function portfolioLead(portfolio, figure, limits, money) {
  const { rolling, history } = portfolio;
  const { verdict, figures } = portfolioStanding(portfolio, limits);
  const scr = tile("SCR", money.full(figure.scr), `95% interval ${money.bare(figure.scrLow)} to ${money.bare(figure.scrHigh)}${money.suffix}`);
  scr.id = "scr";
  const assets = tile("Net assets", new Money(figure.currency, figure.value).full(figure.value), "At today’s market");
  const others = [
    tile("Expected shortfall", money.full(figure.expectedShortfall), "Mean loss beyond the SCR"),
    rolling === null
      ? tile("Mean SCR", "–", "Waiting for the rolling figures")
      : tile(`Mean SCR of ${rolling.figures} date${rolling.figures === 1 ? "" : "s"}`, money.full(rolling.mean), `${money.bare(rolling.low)} to ${money.bare(rolling.high)}${money.suffix} in ${rolling.windowDays} days`),
  ];
  const marked = portfolio.refusal === null ? "" : "superseded";
  if (figure.assetsOnly || figures === null) {
    return [element("div", `tiles ${marked}`, scr, assets, ...others)];
  }
  const line = { label: "Ratio", values: history.map((point) => point.solvencyRatio), color: COLORS.blue, width: 2.5 };
  return [
    element("section", `card third lead ${marked}`, ratioPanel("Net assets over SCR", verdict, figures, limits), element("div", "facts two", scr, assets, ...others)),
    card("two-thirds", "The ratio over time", "For market risk alone; an undertaking has the regulatory ratio. Drag to zoom.", ratioChart(history.map((point) => point.asOf), [line], limits, 230)),
  ];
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
 * @template {{horizonMonths: number, confidence: number}} Quantile
 * @param {Quantile[]} levels
 * @param {(level: Quantile) => string} cell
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
