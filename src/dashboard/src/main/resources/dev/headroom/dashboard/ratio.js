import { COLORS, plot } from "./charts.js";
import { element } from "./elements.js";
import { Money, day, epochSeconds, percent, points } from "./format.js";

/**
 * Where a ratio stands against its limits, as a tone and in words.
 *
 * @param {number | null} ratio absent when the requirement is zero
 * @param {number[]} limits
 * @param {number} funds
 * @returns {Verdict}
 */
export function verdict(ratio, limits, funds) {
  if (ratio === null) {
    return funds < 0 ? { tone: "bad", text: "Own funds are negative" } : { tone: "", text: "No capital is needed" };
  }
  const breached = limits.filter((limit) => ratio < limit);
  if (breached.length > 0) {
    return { tone: breached.length === limits.length || ratio < 1 ? "bad" : "warn", text: `Below the limit of ${limitText(Math.min(...breached))}` };
  }
  if (ratio < 1) {
    return { tone: "bad", text: "The requirement is not covered" };
  }
  return limits.length === 0 ? { tone: "", text: "No limit is set" } : { tone: "good", text: `Above the limit of ${limitText(Math.max(...limits))}` };
}

/** @param {number} limit */
function limitText(limit) {
  return percent(limit, 1).replace(".0%", "%");
}

/**
 * In whole points, unless rounding would hide on which side of a limit it is.
 *
 * @param {number | null} ratio
 * @param {number[]} limits
 */
export function ratioText(ratio, limits) {
  return ratio === null ? "–" : percent(ratio, limits.some((limit) => Math.abs(ratio - limit) < 0.005) ? 1 : 0);
}

/**
 * The figures in force in a position.
 *
 * @param {Position} position
 */
export function inForce(position) {
  const [method, rules] = /** @type {["standardFormula" | "internalModel", "current" | "from2027"]} */ (position.headline.split("."));
  return (position[method] ?? position.standardFormula)[rules];
}

/**
 * @param {UndertakingView} undertaking
 * @param {number[]} limits
 * @returns {Standing}
 */
export function undertakingStanding({ name, position, madeAt, refusal, history }, limits) {
  const common = { name, hash: `#undertaking=${encodeURIComponent(name)}`, madeAt, refusal };
  if (position === null) {
    return { ...common, verdict: { tone: "bad", text: "No position" }, figures: null };
  }
  const now = inForce(position);
  const earlier = history.at(-2);
  const funds = now.ownFunds.eligibleScr;
  const own = now.mcrRatio !== null && now.mcrRatio < 1 ? { tone: "bad", text: "The MCR is not covered" } : verdict(now.scrRatio, limits, funds);
  return {
    ...common,
    verdict: refusal === null ? own : { tone: "bad", text: "Superseded by a refusal" },
    figures: {
      asOf: position.date,
      ratio: now.scrRatio,
      mcrRatio: now.mcrRatio,
      scr: now.scr,
      funds,
      money: new Money(position.currency, now.scr),
      since: earlier?.date ?? null,
      ratioChange: now.scrRatio === null || earlier?.ratio == null ? null : now.scrRatio - earlier.ratio,
      scrChange: null,
    },
  };
}

/**
 * @param {PortfolioView} portfolio
 * @param {number[]} limits
 * @returns {Standing}
 */
export function portfolioStanding({ id, figure, madeAt, refusal, previous }, limits) {
  const common = { name: id, hash: `#portfolio=${encodeURIComponent(id)}`, madeAt, refusal };
  if (figure === null) {
    return { ...common, verdict: refusal === null ? { tone: "", text: "No figure yet" } : { tone: "bad", text: "Refused" }, figures: null };
  }
  const ratio = figure.assetsOnly ? null : figure.solvencyRatio;
  const own = figure.assetsOnly ? { tone: "", text: "Assets only, so no ratio" } : verdict(ratio, limits, figure.value);
  return {
    ...common,
    verdict: refusal === null ? own : { tone: "bad", text: "Superseded by a refusal" },
    figures: {
      asOf: figure.asOf,
      ratio,
      mcrRatio: null,
      scr: figure.scr,
      funds: figure.value,
      money: new Money(figure.currency, figure.scr),
      since: previous?.asOf ?? null,
      ratioChange: ratio === null || previous?.solvencyRatio == null ? null : ratio - previous.solvencyRatio,
      scrChange: previous === null || previous.scr === 0 ? null : figure.scr / previous.scr - 1,
    },
  };
}

/**
 * By tone, and then by ratio.
 *
 * @param {Standing} one
 * @param {Standing} other
 */
export function worstFirst(one, other) {
  const rank = (/** @type {Standing} */ standing) => ["bad", "warn", "good", ""].indexOf(standing.verdict.tone);
  const ratio = (/** @type {Standing} */ standing) => standing.figures?.ratio ?? Number.MAX_VALUE;
  return rank(one) - rank(other) || ratio(one) - ratio(other) || one.name.localeCompare(other.name);
}

/**
 * The ratio in large, with its verdict, its change and a scale that marks the limits.
 *
 * @param {string} label
 * @param {Verdict} judged
 * @param {Headline} figures
 * @param {number[]} limits
 */
export function ratioPanel(label, judged, { ratio, ratioChange, since }, limits) {
  const change = ratioChange === null || since === null ? "No earlier date to compare with" : `${points(ratioChange)} points since ${day(since)}`;
  const panel = element(
    "div",
    `ratio ${judged.tone}`,
    element("span", "soft", label),
    element("div", "figure", element("b", "", ratioText(ratio, limits)), element("span", `pill ${judged.tone}`, judged.text)),
    element("span", "soft small", change),
    ...(ratio === null ? [] : [gauge(ratio, limits)]),
  );
  panel.id = "ratio";
  return panel;
}

/**
 * @param {number} ratio
 * @param {number[]} limits
 */
function gauge(ratio, limits) {
  const highest = Math.max(1, ...limits);
  const top = Math.min(Math.max(1.1 * ratio, 1.35 * highest), 2.5 * highest);
  const place = (/** @type {number} */ value) => `${100 * Math.min(Math.max(value / top, 0), 1)}%`;
  const filled = element("i", "");
  filled.style.width = place(ratio);
  const marks = limits.map((limit) => {
    const mark = element("span", "", limitText(limit));
    mark.style.left = place(limit);
    return mark;
  });
  return element("div", "gauge", filled, ...marks);
}

/**
 * Ratios over time, above a dashed line for each limit.
 *
 * @param {string[]} dates
 * @param {Line[]} lines with decimals for values
 * @param {number[]} limits
 * @param {number} height
 */
export function ratioChart(dates, lines, limits, height) {
  const lowest = Math.min(...limits);
  return plot({
    x: dates.map(epochSeconds),
    yLabel: "%",
    yFormat: (value) => percent(value / 100, 0),
    height,
    lines: lines.map((line) => ({ ...line, values: line.values.map((value) => (value === null ? null : 100 * value)) })),
    levels: limits.map((limit) => ({ y: 100 * limit, label: `Limit ${limitText(limit)}`, color: limit === lowest ? COLORS.red : COLORS.brown })),
  });
}
