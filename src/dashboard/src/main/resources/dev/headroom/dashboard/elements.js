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
 * @param {string[]} headings
 * @param {string[][]} rows
 */
export function table(headings, rows) {
  const head = element("tr", "", ...headings.map((heading) => element("th", "", heading)));
  const body = rows.map((row) => element("tr", "", ...row.map((cell) => element("td", "", cell))));
  return element("table", "", element("thead", "", head), element("tbody", "", ...body));
}

/**
 * Horizontal bars from a common zero.
 *
 * @param {Named[]} items
 * @param {(amount: number) => string} format
 */
export function bars(items, format) {
  const low = Math.min(0, ...items.map((item) => item.amount));
  const span = Math.max(0, ...items.map((item) => item.amount)) - low || 1;
  const cells = items.flatMap(({ name, amount }) => {
    const bar = element("i", amount < 0 ? "negative" : "");
    bar.style.marginLeft = `${(100 * (Math.min(amount, 0) - low)) / span}%`;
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
