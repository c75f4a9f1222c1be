import { day, timeAgo } from "./format.js";

/** The folds that the reader has opened, so that a redraw leaves them open. */
const unfolded = new Set();

/**
 * The only way that text reaches the page. A string child becomes a text node, so a name from a file is never markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

/**
 * @param {string} width a class of the grid
 * @param {string} title
 * @param {string} subtitle
 * @param {...Node} body
 */
export function card(width, title, subtitle, ...body) {
  return element("section", `card ${width}`, element("h2", "", title), element("p", "soft small", subtitle), ...body);
}

/**
 * @param {string} label
 * @param {string} value
 * @param {string} detail
 */
export function tile(label, value, detail) {
  return element("div", "tile", element("span", "soft", label), element("b", "", value), element("span", "soft small", detail));
}

/** @param {string} text */
export function empty(text) {
  return element("p", "empty", text);
}

/**
 * @param {string} tone
 * @param {string} text
 */
export function banner(tone, text) {
  return element("p", `banner ${tone}`, text);
}

/**
 * @param {string[]} headings none for a table without a head
 * @param {(Node | string)[][]} rows
 */
export function table(headings, rows) {
  const head = element("tr", "", ...headings.map((heading) => element("th", "", heading)));
  const body = rows.map((row) => element("tr", "", ...row.map((cell) => element("td", "", cell))));
  return element("table", "", ...(headings.length === 0 ? [] : [element("thead", "", head)]), element("tbody", "", ...body));
}

/**
 * Horizontal bars from a common zero, or each from its own start.
 *
 * @param {(Named & {start?: number})[]} items
 * @param {(amount: number) => string} format
 */
export function bars(items, format) {
  const ends = items.map(({ amount, start = 0 }) => start + amount);
  const low = Math.min(0, ...ends);
  const span = Math.max(0, ...ends) - low || 1;
  const cells = items.flatMap(({ name, amount, start = 0 }) => {
    const bar = element("i", amount < 0 ? "negative" : "");
    bar.style.marginLeft = `${(100 * (start + Math.min(amount, 0) - low)) / span}%`;
    bar.style.width = `${(100 * Math.abs(amount)) / span}%`;
    const label = element("span", "name", name);
    label.title = name;
    return [label, element("span", "", bar), element("span", "amount", format(amount))];
  });
  return element("div", "bars", ...cells);
}

/**
 * @param {{tone: string, text: string}[]} items
 * @param {string} none what to say when there are no items
 */
export function notices(items, none) {
  return items.length === 0 ? empty(none) : element("ul", "notices", ...items.map((item) => element("li", item.tone, item.text)));
}

/**
 * @param {string} address
 * @param {...(Node | string)} children
 */
export function link(address, ...children) {
  return Object.assign(element("a", "", ...children), { href: address });
}

/**
 * Something that opens on a click.
 *
 * @param {string} className
 * @param {string} key tells it from the others across redraws
 * @param {(Node | string)[]} summary
 * @param {...Node} body
 */
export function fold(className, key, summary, ...body) {
  const details = element("details", className, element("summary", "", ...summary), ...body);
  details.open = unfolded.has(key);
  details.ontoggle = () => (details.open ? unfolded.add(key) : unfolded.delete(key));
  return details;
}

/**
 * A time with its age, which {@link ageMoments} keeps up to date.
 *
 * @param {string} isoTime
 */
export function moment(isoTime) {
  return Object.assign(element("time", "", timeAgo(isoTime)), { dateTime: isoTime, title: isoTime });
}

export function ageMoments() {
  document.querySelectorAll("time").forEach((time) => {
    time.textContent = timeAgo(time.dateTime);
  });
}

/**
 * A figure's date, and when it was made.
 *
 * @param {string} asOf
 * @param {string | null} madeAt
 */
export function madeLine(asOf, madeAt) {
  return element("span", "soft", day(asOf), ...(madeAt === null ? [] : [" · made ", moment(madeAt)]));
}
