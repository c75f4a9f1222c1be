import { feedVerdict, lastDate, pastAlerts } from "./alerts.js";
import { banner, card, element, empty, link, madeLine, moment, table } from "./elements.js";
import { day, percent, points } from "./format.js";
import { portfolioStanding, ratioText, undertakingStanding, worstFirst } from "./ratio.js";
import { solvencyLead } from "./undertaking.js";

/**
 * The first page: the weakest undertaking's ratio, then everything else, worst first, and how old the data is.
 *
 * @param {View} view
 * @returns {Node[]}
 */
export function overviewPage(view) {
  const undertakings = view.undertakings.map((undertaking) => undertakingStanding(undertaking, view.ratioLimits)).sort(worstFirst);
  const portfolios = view.portfolios.map((portfolio) => portfolioStanding(portfolio, view.ratioLimits)).sort(worstFirst);
  const currencies = [...new Set([...view.feeds, ...view.markets].map((each) => each.currency))].sort();
  const heading = element("header", "", element("h1", "", "Overview"));
  if (undertakings.length + portfolios.length + currencies.length === 0) {
    return [heading, empty("Nothing has arrived yet. Upload a market and a portfolio here, or send them with: headroom publish --market FILE --portfolio FILE")];
  }
  const weakest = undertakings.find((standing) => standing.figures !== null);
  const leader = view.undertakings.find((undertaking) => undertaking.name === weakest?.name);
  if (weakest?.figures) {
    heading.replaceChildren(element("h1", "", weakest.name), madeLine(weakest.figures.asOf, weakest.madeAt), element("span", "actions", link(weakest.hash, "The whole position")));
  }
  const list = (/** @type {string} */ title, /** @type {string} */ subtitle, /** @type {Standing[]} */ standings) => card("", title, subtitle, standingTable(standings, view));
  return [
    heading,
    ...(leader?.refusal ? [banner("bad", leader.refusal)] : []),
    ...(leader ? solvencyLead(leader, view) : []),
    ...(undertakings.length > (leader ? 1 : 0) ? [list("Undertakings", "Worst first. The ratio is eligible own funds over the whole SCR", undertakings)] : []),
    ...(portfolios.length === 0 ? [] : [list("Portfolios", "Worst first. The ratio is net assets over the SCR for market risk", portfolios)]),
    card("half", "Market data", "Each market’s latest date, held or not", feedTable(view, currencies)),
    card("half", "Past alerts", "Newest first", pastAlerts(view, null)),
  ];
}

/**
 * @param {Standing[]} standings
 * @param {View} view
 */
function standingTable(standings, view) {
  const rows = standings.map(({ name, hash, verdict, figures, refusal, madeAt }) => {
    const subject = element("div", "subject", link(hash, name), element("span", `pill ${verdict.tone}`, verdict.text), ...(refusal === null ? [] : [element("p", "soft small", refusal)]));
    if (figures === null) {
      return [subject, "–", "–", "", ""];
    }
    const { ratio, ratioChange, scr, scrChange, money } = figures;
    const pair = (/** @type {string} */ tone, /** @type {string} */ value, /** @type {string} */ change) =>
      element("div", refusal === null ? "" : "superseded", element("b", tone, value), element("small", "soft", change));
    return [
      subject,
      pair(ratio === null ? "" : verdict.tone, ratioText(ratio, view.ratioLimits), ratioChange === null ? "" : `${points(ratioChange)} pts`),
      pair("", money.full(scr), scrChange === null ? "" : `${scrChange > 0 ? "+" : ""}${percent(scrChange, 1)}`),
      day(figures.asOf),
      madeAt === null ? "" : moment(madeAt),
    ];
  });
  return Object.assign(table(["Name", "Ratio", "SCR", "Date", view.live ? "Made" : ""], rows), { className: "standings" });
}

/**
 * @param {View} view
 * @param {string[]} currencies
 */
function feedTable(view, currencies) {
  const rows = currencies.map((currency) => {
    const date = lastDate(view, currency);
    const quotedAt = view.feeds.find((feed) => feed.currency === currency)?.quotedAt;
    const { tone, text } = feedVerdict(view, currency);
    const name = view.markets.some((market) => market.currency === currency) ? link(`#market=${encodeURIComponent(currency)}`, currency) : currency;
    return [name, date === null ? "–" : day(date), quotedAt ? moment(quotedAt) : "–", element("span", `pill ${tone}`, text)];
  });
  return rows.length === 0 ? empty("No quotes have arrived.") : table(["Market", "Latest date", "Last quote came", "State"], rows);
}
