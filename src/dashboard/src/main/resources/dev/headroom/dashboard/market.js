import { COLORS, PALETTE, plot } from "./charts.js";
import { banner, card, element, empty, notices, table, tile } from "./elements.js";
import { age, day, epochSeconds, fixed, percent } from "./format.js";

const MARKET_CHART_HEIGHT = 220;

/**
 * @param {MarketView} market
 * @param {boolean} live whether a server is behind the page
 * @returns {Node[]}
 */
export function marketPage(market, live) {
  const { detail, refusal, history } = market;
  const heading = element("header", "", element("h1", "", `${market.currency} market`));
  const refused = refusal === null ? [] : [banner("warn", refusal)];
  const factorWarnings = market.factors.flatMap((factor) => factor.warnings);
  const warnings = card("", "Warnings", "About the latest calibration", notices([...(detail?.warnings ?? []), ...factorWarnings].map((text) => ({ tone: "warn", text })), "No warnings."));
  if (detail === null) {
    return [heading, ...refused, ...(market.factors.length === 0 ? [empty("Warming up: the charts appear with the first calibration.")] : [...factorCards(market.factors), warnings])];
  }
  heading.append(element("span", "soft", `Calibrated to ${day(detail.asOf)}`));
  const now = live ? Date.now() / 1000 : epochSeconds(detail.asOf);
  const old = live ? "old today" : "old at the calibration";
  const intensity = history.at(-1)?.intensity ?? null;
  const dates = history.map((point) => epochSeconds(point.asOf));
  return [
    heading,
    ...refused,
    element(
      "div",
      "tiles",
      tile("Risk-free quotes", day(detail.curveDate), `${age(detail.curveDate, now)} ${old}`),
      detail.creditDate === null ? tile("Credit quotes", "None", "No rating is quoted") : tile("Credit quotes", day(detail.creditDate), `${age(detail.creditDate, now)} ${old}`),
      tile("Rate model", detail.rateModel, "Real-world measure"),
      tile("Credit model", detail.creditModel ?? "None", detail.rSquared === null ? "Not fitted to quotes" : `R² ${fixed(detail.rSquared, 3)} on all quotes so far`),
      tile("Credit intensity", intensity === null ? "–" : `${fixed(intensity, 2)}×`, "Historical migration speed is 1"),
    ),
    card("half", "Zero curve and its one-year fan", "Continuous rates; the bands hold 50%, 90% and 99% of scenarios", fanChart(detail.fan)),
    card("half", "Market against model spreads", "Dots are quotes; lines are the model", spreadChart(detail.spreads)),
    card("half", "Filtered credit intensity", "The speed of rating migration that spreads imply", intensityChart(dates, history)),
    card("half", "Market price of risk", "Real-world drift of each rate factor, per unit of its volatility", priceOfRiskChart(dates, history)),
    ...factorCards(market.factors),
    warnings,
  ];
}

/** @param {FactorView} factor */
function factorName({ kind, name }) {
  return name === "" ? kind : `${kind}/${name}`;
}

/** @param {FactorView[]} factors */
function factorCards(factors) {
  if (factors.length === 0) {
    return [];
  }
  const rows = factors.map((factor) => [
    factorName(factor),
    factor.date === null ? "–" : day(factor.date),
    factor.level === null ? "–" : factor.level.toLocaleString("en", { minimumSignificantDigits: 5, maximumSignificantDigits: 5 }),
    factor.volatility === null ? "–" : percent(factor.volatility, 1),
  ]);
  const levels = factors.filter((factor) => Object.keys(factor.monthEnds).length > 0).slice(0, PALETTE.length);
  return [
    card(levels.length === 0 ? "" : "half", "Levels and other factors", "The last observation, and the model’s yearly volatility", table(["Factor", "Observed", "Level", "Volatility"], rows)),
    ...(levels.length === 0 ? [] : [card("half", "Levels over five years", "By month, each from 100", levelChart(levels))]),
  ];
}

/** @param {FactorView[]} levels */
function levelChart(levels) {
  const months = [...new Set(levels.flatMap((level) => Object.keys(level.monthEnds)))].sort();
  return plot({
    x: months.map((month) => epochSeconds(`${month}-01`)),
    xFormat: (seconds) => new Date(seconds * 1000).toLocaleDateString("en-GB", { month: "short", year: "numeric", timeZone: "UTC" }),
    yLabel: "Index",
    yFormat: (value) => fixed(value, 1),
    height: MARKET_CHART_HEIGHT,
    lines: levels.map((level, index) => {
      const [first] = Object.values(level.monthEnds);
      return { label: factorName(level), values: months.map((month) => (month in level.monthEnds ? (100 * level.monthEnds[month]) / first : null)), color: PALETTE[index] };
    }),
  });
}

/** @param {number} years */
function tenorText(years) {
  return fixed(years, Number.isInteger(years) ? 0 : 2);
}

/** @param {FanPoint[]} fan */
function fanChart(fan) {
  const quantile = (/** @type {number} */ index) => fan.map((point) => 100 * point.quantiles[index]);
  const edge = (/** @type {number} */ index) => ({ label: "", values: quantile(index), color: "transparent", unlisted: true });
  return plot({
    x: fan.map((point) => point.tenor),
    xLabel: "Years",
    xFormat: tenorText,
    yLabel: "% a year",
    yFormat: (value) => `${fixed(value, 2)}%`,
    height: MARKET_CHART_HEIGHT,
    lines: [
      { label: "0.5%", values: quantile(0), color: "#9dbadf", width: 1 },
      edge(1),
      edge(2),
      edge(3),
      edge(4),
      { label: "99.5%", values: quantile(5), color: "#9dbadf", width: 1 },
      { label: "Today", values: fan.map((point) => 100 * point.today), color: COLORS.blue, width: 2.5 },
    ],
    bands: [0, 1, 2].map((low) => ({ between: [5 - low, low], color: "#1c5cab1c" })),
  });
}

/** @param {SpreadPoint[]} spreads */
function spreadChart(spreads) {
  if (spreads.length === 0) {
    return empty("This market has no credit quotes.");
  }
  const tenors = [...new Set(spreads.map((point) => point.tenor))].sort((a, b) => a - b);
  const ratings = [...new Set(spreads.map((point) => point.rating))];
  return plot({
    x: tenors,
    xLabel: "Years",
    xFormat: tenorText,
    yLabel: "Basis points",
    yFormat: (value) => `${fixed(value, 0)} bp`,
    height: MARKET_CHART_HEIGHT,
    fromZero: true,
    lines: ratings.flatMap((rating, index) => {
      const points = tenors.map((tenor) => spreads.find((point) => point.rating === rating && point.tenor === tenor));
      const color = PALETTE[index % PALETTE.length];
      return /** @type {Line[]} */ ([
        { label: "", values: points.map((point) => (point ? 1e4 * point.model : null)), color, unlisted: true },
        { label: rating, values: points.map((point) => (point ? 1e4 * point.market : null)), color, shape: "dots" },
      ]);
    }),
  });
}

/**
 * @param {number[]} dates
 * @param {MarketPoint[]} history
 */
function intensityChart(dates, history) {
  if (history.every((point) => point.intensity === null)) {
    return empty("There is no credit model with an intensity.");
  }
  return plot({
    x: dates,
    yLabel: "× historical speed",
    yFormat: (value) => fixed(value, 2),
    height: MARKET_CHART_HEIGHT,
    fromZero: true,
    lines: [{ label: "Intensity", values: history.map((point) => point.intensity), color: COLORS.blue, width: 2 }],
  });
}

/**
 * @param {number[]} dates
 * @param {MarketPoint[]} history
 */
function priceOfRiskChart(dates, history) {
  const factors = history.at(-1)?.marketPriceOfRisk ?? [];
  if (factors.length === 0) {
    return empty("This rate model reports no market price of risk.");
  }
  return plot({
    x: dates,
    yLabel: "Per √year",
    yFormat: (value) => fixed(value, 3),
    height: MARKET_CHART_HEIGHT,
    lines: factors.map((_, factor) => ({
      label: `Factor ${factor + 1}`,
      values: history.map((point) => point.marketPriceOfRisk[factor] ?? null),
      color: PALETTE[factor % PALETTE.length],
    })),
  });
}
