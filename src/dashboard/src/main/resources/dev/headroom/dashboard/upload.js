import { banner, card, element, link, notices, table } from "./elements.js";
import { day, fixed, percent } from "./format.js";
import { field, input, requestForm } from "./forms.js";

const MOST_ROWS_LEFT_OUT = 50;

/** @returns {Node[]} */
export function uploadPage() {
  return [
    element("header", "", element("h1", "", "Upload")),
    card("", "A portfolio", "A list of holdings, as text or a workbook. Check shows how it is understood, and publishes nothing. Publish replaces any portfolio with the same id.", portfolioForm()),
    card("", "Quotes", "A market file: curves, levels or volatilities. A quote replaces any earlier one for the same date.", quotesForm()),
  ];
}

/**
 * The two requests for a chosen file.
 *
 * @param {string} method
 * @param {() => string} path
 * @param {HTMLInputElement} chooser
 * @param {HTMLInputElement[]} options sent under their names, unless they are empty
 */
function fileRequests(method, path, chooser, options) {
  const request = (/** @type {boolean} */ dryRun) => () => {
    const body = /** @type {FileList} */ (chooser.files)[0];
    const given = options.filter((option) => option.value.trim() !== "").map((option) => [option.name, option.value.trim()]);
    return { method, body, url: `${path()}?${new URLSearchParams([["file", body.name], ["dryRun", String(dryRun)], ...given])}` };
  };
  return { Check: request(true), Publish: request(false) };
}

function portfolioForm() {
  const chooser = Object.assign(input("portfolio", "file", ""), { required: true });
  const id = Object.assign(input("id", "text", ""), { required: true, maxLength: 200 });
  const currency = input("currency", "text", "If the file does not say");
  chooser.onchange = () => {
    id.value = chooser.files?.[0]?.name.replace(/(?<=.)\.[^.]*$/, "") ?? "";
  };
  const requests = fileRequests("PUT", () => `api/portfolios/${encodeURIComponent(id.value)}`, chooser, [currency]);
  return requestForm([field("File", chooser), field("Id", id), field("Currency", currency)], requests, portfolioReceipt);
}

/** @param {PortfolioReceipt} receipt */
function portfolioReceipt(receipt) {
  const amount = (/** @type {number | null} */ value) => (value === null ? "–" : fixed(value, 0));
  const totals = [
    ["Rows read", amount(receipt.rowsRead)],
    ["Positions taken", amount(receipt.positions)],
    ["Stated market value", amount(receipt.statedMarketValue)],
    ["The file’s own total", amount(receipt.fileTotal)],
    [`Headroom’s value, ${receipt.currency}`, amount(receipt.value)],
    ["Left out", percent(receipt.reconciliation?.leftOutShare ?? receipt.leftOutShare, 2)],
    ["Unexplained", receipt.reconciliation === null ? "–" : percent(receipt.reconciliation.unexplainedShare, 2)],
  ];
  const byType = Object.entries(receipt.byType).map(([type, sum]) => [type, amount(sum.positions), amount(sum.notional), amount(sum.statedMarketValue)]);
  const leftOut = [...receipt.leftOut].sort((a, b) => Math.abs(b.marketValue ?? 0) - Math.abs(a.marketValue ?? 0)).slice(0, MOST_ROWS_LEFT_OUT);
  const unused = receipt.unusedColumns.length === 0 ? [] : [`Unused columns: ${receipt.unusedColumns.join("; ")}`];
  const outcome = receipt.published
    ? element("p", "banner good", "Published as ", link(`#portfolio=${encodeURIComponent(receipt.portfolio)}`, receipt.portfolio), ".")
    : banner("", "Nothing was published.");
  return [
    outcome,
    ...(receipt.refusal === null ? [] : [banner("warn", `The present markets cannot value it: ${receipt.refusal}`)]),
    element("div", "pair", table(["Reconciliation", ""], totals), table(["By type", "Positions", "Notional", "Stated value"], byType)),
    ...(leftOut.length === 0 ? [] : [table([`Rows left out: ${receipt.leftOut.length}, the largest first`, "Stated value"], leftOut.map(({ row, reason, marketValue }) => [`Row ${row}: ${reason}`, amount(marketValue)]))]),
    ...noteList([...receipt.warnings, ...receipt.notes, ...unused]),
  ];
}

function quotesForm() {
  const chooser = Object.assign(input("quotes", "file", ""), { required: true });
  const options = [input("currency", "text", "If the file does not say"), input("curve", "text", "risk-free, BBB…"), input("kind", "text", "equity, fx…"), input("series", "text", "Of a level")];
  const labels = ["Currency", "Curve", "Kind", "Series"];
  return requestForm([field("File", chooser), ...options.map((option, index) => field(labels[index], option))], fileRequests("POST", () => "api/quotes", chooser, options), quotesReceipt);
}

/** @param {QuotesReceipt} receipt */
function quotesReceipt({ published, markets, notes }) {
  return [
    published ? banner("good", "Published. The figures follow once the market is calibrated.") : banner("", "Nothing was published."),
    table(["Market", "Dates", "From", "To"], markets.map(({ currency, dates, from, to }) => [currency, fixed(dates, 0), day(from), day(to)])),
    ...noteList(notes),
  ];
}

/** @param {string[]} texts */
export function noteList(texts) {
  return texts.length === 0 ? [] : [notices([...new Set(texts)].map((text) => ({ tone: "warn", text })), "")];
}
