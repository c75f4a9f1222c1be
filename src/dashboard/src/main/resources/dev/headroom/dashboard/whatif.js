import { card, element, empty, table } from "./elements.js";
import { Money, day, percent, points } from "./format.js";
import { field, input, requestForm } from "./forms.js";
import { chargeRows } from "./risks.js";
import { noteList } from "./upload.js";

/** The moves of levels that the form offers, by their names in a request. */
const LEVEL_MOVES = { equity: "Equities, %", property: "Property, %", fx: "Foreign currencies, %" };

/**
 * @param {string[]} ids of the portfolios
 * @param {string | null} chosen
 * @returns {Node[]}
 */
export function whatIfPage(ids, chosen) {
  const heading = element("header", "", element("h1", "", "What if"));
  if (ids.length === 0) {
    return [heading, empty("No portfolio has a figure yet.")];
  }
  const portfolio = element("select", "", ...ids.map((id) => new Option(id, id, false, id === chosen)));
  const shift = input("shiftBp", "number", "0");
  const widen = input("widenBp", "number", "0");
  const moves = Object.entries(LEVEL_MOVES).map(([name, label]) => ({ label, control: input(name, "number", "0") }));
  const downgrade = input("downgrade", "text", "An issuer, a rating or all");
  const request = () => ({
    method: "POST",
    url: "api/what-if",
    body: JSON.stringify({
      portfolio: portfolio.value,
      shiftBp: Number(shift.value),
      widenBp: Number(widen.value),
      move: Object.fromEntries(moves.filter(({ control }) => Number(control.value) !== 0).map(({ control }) => [control.name, Number(control.value)])),
      downgrade: downgrade.value.trim() === "" ? [] : [downgrade.value.trim()],
    }),
  });
  const fields = [field("Portfolio", portfolio), field("Rates, bp", shift), field("Spreads, bp", widen), ...moves.map(({ label, control }) => field(label, control)), field("Downgrade by one grade", downgrade)];
  return [heading, card("", "Move today’s market", "Both runs use the same random numbers. Nothing is published.", requestForm(fields, { Run: request }, comparison))];
}

/** @param {{before: Figure, after: Figure}} figures */
function comparison({ before, after }) {
  const money = new Money(before.currency, before.scr);
  const row = (/** @type {string} */ name, /** @type {number} */ from, /** @type {number} */ to) => [name, money.bare(from), money.bare(to), money.signed(to - from)];
  const [from, to] = [before.solvencyRatio, after.solvencyRatio];
  const totals = [
    ...(before.assetsOnly || from === null || to === null ? [] : [["Net assets over SCR", percent(from, 1), percent(to, 1), `${points(to - from)} pts`]]),
    row("Net assets", before.value, after.value),
    row("SCR", before.scr, after.scr),
    row("Expected shortfall", before.expectedShortfall, after.expectedShortfall),
    row("Standard formula today", before.standardFormula.current.total, after.standardFormula.current.total),
    row("Standard formula 2027", before.standardFormula.from2027.total, after.standardFormula.from2027.total),
  ];
  const later = new Map(chargeRows(after).map(({ name, amounts }) => [name, amounts[0] ?? 0]));
  const risks = chargeRows(before)
    .filter(({ name, amounts }) => amounts[0] || later.get(name))
    .map(({ name, amounts }) => row(name, amounts[0] ?? 0, later.get(name) ?? 0));
  const columns = ["Before", "After", "Change"];
  return [
    element("p", "soft", `${before.portfolio} on ${day(before.asOf)}, in ${money.unit}`),
    element("div", "pair", table(["Figure", ...columns], totals), table(["Stand-alone risk", ...columns], risks)),
    ...noteList([...before.warnings, ...after.warnings]),
  ];
}
