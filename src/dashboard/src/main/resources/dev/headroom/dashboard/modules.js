import { element } from "./elements.js";
import { percent } from "./format.js";

/** @type {Record<string, string>} */
export const VARIANT_NAMES = {
  "standardFormula.current": "Standard formula, today",
  "standardFormula.from2027": "Standard formula, 2027",
  "internalModel.current": "Internal model, today",
  "internalModel.from2027": "Internal model, 2027",
};

/**
 * A line of a table: its label, its class, and its figure. Null is not given; undefined does not apply.
 *
 * @typedef {[string, "total" | "" | "part", (figures: SolvencyFigures) => number | string | null | undefined]} TreeLine
 */

/** @type {["life" | "health" | "nonLife", string, Record<string, string>][]} */
const UNDERWRITING = [
  ["life", "Life", { mortality: "Mortality", longevity: "Longevity", disability: "Disability", expense: "Expense", revision: "Revision", lapse: "Lapse", catastrophe: "Catastrophe" }],
  ["health", "Health", { slt: "Like life", nslt: "Like non-life", catastrophe: "Catastrophe" }],
  ["nonLife", "Non-life", { premiumReserve: "Premium and reserve", catastrophe: "Catastrophe", lapse: "Lapse" }],
];
const MARKET_PARTS = { interest: "Interest", equity: "Equity", property: "Property", spread: "Spread", concentration: "Concentration", currency: "Currency" };

/**
 * The ratios of every variant, with what they are ratios of.
 *
 * @param {Position} position
 * @param {import("./format.js").Money} money
 */
export function variantTable(position, money) {
  const ratio = (/** @type {number | null} */ value) => (value === null ? undefined : percent(value, 0));
  return sideBySide(position, money, [
    ["Solvency ratio", "total", (figures) => ratio(figures.scrRatio)],
    ["Own funds", "part", (figures) => figures.ownFunds.eligibleScr],
    ["SCR", "part", (figures) => figures.scr],
    ["MCR ratio", "total", (figures) => (figures.mcr === null ? null : ratio(figures.mcrRatio))],
    ["Own funds", "part", (figures) => figures.ownFunds.eligibleMcr],
    ["MCR", "part", (figures) => figures.mcr?.total ?? null],
  ]);
}

/**
 * The SCR from its modules.
 *
 * @param {Position} position
 * @param {import("./format.js").Money} money
 */
export function moduleTree(position, money) {
  const underwriting = UNDERWRITING.flatMap(([key, label, parts]) => {
    const charges = position.standardFormula.current[key];
    const listed = charges === null || Object.keys(parts).every((part) => charges[part] === 0) ? [] : Object.entries(parts);
    return /** @type {TreeLine[]} */ ([
      [label, "", (figures) => figures[key]?.total ?? null],
      ...listed.map(([part, name]) => /** @type {TreeLine} */ ([name, "part", (figures) => figures[key]?.[part] ?? null])),
    ]);
  });
  return sideBySide(position, money, [
    ["Market", "", (figures) => figures.market.total],
    ...Object.entries(MARKET_PARTS).map(([part, name]) => /** @type {TreeLine} */ ([name, "part", (figures) => figures.market[part] ?? undefined])),
    ["Counterparty default", "", (figures) => figures.counterparty.total],
    ...underwriting,
    ["Diversification", "", diversification],
    ["Intangible assets", "", (figures) => figures.intangible],
    ["Basic SCR", "total", (figures) => figures.bscr],
    ["Operational", "", (figures) => figures.operational],
    ["Absorbed by provisions", "", (figures) => figures.adjustmentTp],
    ["Absorbed by deferred tax", "", (figures) => figures.adjustmentTax],
    ["SCR", "total", (figures) => figures.scr],
  ]);
}

/**
 * Own funds from the balance sheet.
 *
 * @param {Position} position
 * @param {import("./format.js").Money} money
 */
export function fundsTable(position, money) {
  return sideBySide(position, money, [
    ["Assets", "", (figures) => figures.balanceSheet.assets],
    ["Best estimate", "", (figures) => figures.balanceSheet.bestEstimate],
    ["Risk margin", "", (figures) => figures.balanceSheet.riskMargin],
    ["Deferred tax liability", "", ({ balanceSheet }) => (balanceSheet.deferredTax === null ? null : Math.max(balanceSheet.deferredTax, 0))],
    ["Other liabilities", "", (figures) => figures.balanceSheet.otherLiabilities],
    ["Subordinated liabilities", "", (figures) => figures.balanceSheet.subordinated],
    ["Excess of assets", "total", (figures) => figures.balanceSheet.excess],
    ["Eligible for the SCR", "total", (figures) => figures.ownFunds.eligibleScr],
    ["Tier 1", "part", (figures) => figures.ownFunds.tier1],
    ["Restricted tier 1", "part", (figures) => figures.ownFunds.restrictedTier1],
    ["Tier 2", "part", (figures) => figures.ownFunds.tier2],
    ["Tier 3", "part", (figures) => figures.ownFunds.tier3],
  ]);
}

/** @param {SolvencyFigures} figures */
function diversification({ bscr, intangible, market, counterparty, life, health, nonLife }) {
  return [market, counterparty, life, health, nonLife].reduce((left, module) => left - (module?.total ?? 0), bscr - intangible);
}

/**
 * A column for each variant, with the one in force shaded.
 *
 * @param {Position} position
 * @param {import("./format.js").Money} money
 * @param {TreeLine[]} lines
 */
function sideBySide(position, money, lines) {
  const methods = [
    { key: "standardFormula", name: "Standard formula", both: position.standardFormula },
    ...(position.internalModel === null ? [] : [{ key: "internalModel", name: "Internal model", both: position.internalModel }]),
  ];
  const columns = methods.flatMap(({ key, both }) => [
    { name: "Today", figures: both.current, shade: position.headline === `${key}.current` ? "in-force" : "" },
    { name: "2027", figures: both.from2027, shade: position.headline === `${key}.from2027` ? "in-force" : "" },
  ]);
  const head = [
    element("tr", "", element("th", ""), ...methods.map(({ name }) => Object.assign(element("th", "", name), { colSpan: 2 }))),
    element("tr", "", element("th", "", money.unit), ...columns.map(({ name, shade }) => element("th", shade, name))),
  ];
  const body = lines.map(([label, level, pick]) => {
    const cells = columns.map(({ figures, shade }) => {
      const value = pick(figures);
      return value === null ? element("td", `${shade} absent`, "not given") : element("td", shade, typeof value === "number" ? money.bare(value) : (value ?? "–"));
    });
    return element("tr", level, element("td", "", label), ...cells);
  });
  return element("table", "variants", element("thead", "", ...head), element("tbody", "", ...body));
}
