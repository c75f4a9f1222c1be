import { element, empty, table } from "./elements.js";
import { Money, day, dayCount, epochSeconds, percent, sentenceCase } from "./format.js";

/** @type {[string, string | null, keyof Charges | null][]} Each risk, by its names in the model and in the standard formula. */
const RISKS = [
  ["Interest", "rates", "interest"],
  ["Spread", "spread", "spread"],
  ["Migration, default", "migration", null],
  ["Equity", "equity", "equity"],
  ["Property", "property", "property"],
  ["Currency", "currency", "currency"],
  ["Inflation", "inflation", null],
  ["Volatility", "volatility", null],
  ["Concentration", null, "concentration"],
];

/**
 * Every risk that a figure has, in the model and under both standard formulas.
 *
 * @param {Figure} figure
 * @param {Money} money
 */
export function chargeTable(figure, money) {
  const { current, from2027 } = figure.standardFormula;
  const rows = chargeRows(figure).filter(({ amounts }) => amounts.some((amount) => amount !== null && amount !== 0));
  const cells = [...rows, { name: "Diversified total", amounts: [figure.scr, current.total, from2027.total] }].map(({ name, amounts }) => [
    name,
    ...amounts.map((amount) => (amount === null ? "–" : money.bare(amount))),
  ]);
  return table(["Risk", "Model", "Today", "2027"], cells);
}

/**
 * Each risk's stand-alone figure and its two charges.
 *
 * @param {Figure} figure
 * @returns {{name: string, amounts: (number | null)[]}[]}
 */
export function chargeRows({ standalone, standardFormula }) {
  const { others, ...named } = standalone;
  const modelled = /** @type {Record<string, number>} */ (named);
  return [
    ...RISKS.map(([name, risk, charge]) => ({
      name,
      amounts: [risk === null ? null : modelled[risk], ...[standardFormula.current, standardFormula.from2027].map((charges) => (charge === null ? null : charges[charge]))],
    })),
    ...Object.entries(others).map(([risk, amount]) => ({ name: sentenceCase(risk), amounts: [amount, null, null] })),
  ];
}

/**
 * The warnings of a figure which say that some of its market data is too old.
 *
 * @param {Figure} figure
 */
export function staleWarnings(figure) {
  return figure.warnings.filter((warning) => /\bstale\b|\bdays old\b/.test(warning));
}

/**
 * When each factor behind a figure was last observed, the oldest first.
 *
 * @param {Figure} figure
 */
export function marketDateTable(figure) {
  const dates = Object.entries(figure.marketDates).sort(([, a], [, b]) => a.localeCompare(b));
  if (dates.length === 0) {
    return empty("This figure does not record them.");
  }
  const rows = dates.map(([factor, date]) => {
    const behind = (epochSeconds(figure.asOf) - epochSeconds(date)) / 86400;
    const stale = figure.warnings.some((warning) => warning.startsWith(`${factor} is stale`));
    return [factor, day(date), behind === 0 ? "–" : element("span", stale ? "pill warn" : "", `${dayCount(behind)}${stale ? ", stale" : ""}`)];
  });
  return table(["Factor", "Observed", "Behind"], rows);
}

/** @param {Figure} figure */
export function reconciliationTable({ reconciliation, currency }) {
  const { statedMarketValue, leftOutShare, unexplainedShare } = reconciliation;
  if (statedMarketValue === null && leftOutShare === 0) {
    return empty("This figure records no stated value, and nothing left out.");
  }
  return table(
    [],
    [
      ["Stated market value", statedMarketValue === null ? "None" : new Money(currency, statedMarketValue).full(statedMarketValue)],
      ["Left out of the figure", percent(leftOutShare, 2)],
      ["Unexplained by Headroom’s values", percent(unexplainedShare, 2)],
    ],
  );
}
