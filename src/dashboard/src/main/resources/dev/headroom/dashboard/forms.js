import { banner, element } from "./elements.js";

/** The write token, once the server has asked for one. It is kept only as long as the page is open. */
const tokenInput = Object.assign(element("input", ""), { type: "password", autocomplete: "off", name: "token" });

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function field(label, control) {
  return element("label", "field", element("span", "soft small", label), control);
}

/**
 * @param {string} name
 * @param {string} type
 * @param {string} placeholder
 */
export function input(name, type, placeholder) {
  return Object.assign(element("input", ""), { name, type, placeholder, ...(type === "number" ? { step: "any" } : {}) });
}

/**
 * A form whose buttons each send one request, and the place under it where the answer is shown.
 *
 * @param {HTMLElement[]} fields
 * @param {Record<string, () => {method: string, url: string, body: BodyInit}>} requests by the label of their button
 * @param {(answer: any) => Node[]} show draws an answer, which may have an error too
 */
export function requestForm(fields, requests, show) {
  const result = element("div", "result");
  result.role = "status";
  const buttons = Object.keys(requests).map((label) => Object.assign(element("button", "", label), { value: label }));
  const controls = element("fieldset", "", ...fields, element("div", "buttons", ...buttons));
  const form = element("form", "", controls);
  form.onsubmit = async (event) => {
    event.preventDefault();
    const { method, url, body } = requests[/** @type {HTMLButtonElement} */ (event.submitter ?? buttons[0]).value]();
    controls.disabled = true;
    result.replaceChildren(element("p", "soft", "Working…"));
    try {
      const response = await fetch(url, { method, body, headers: tokenInput.value === "" ? {} : { Authorization: `Bearer ${tokenInput.value}` } });
      const answer = await response.json();
      if (response.status === 401 && !controls.contains(tokenInput)) {
        tokenInput.parentElement?.remove();
        controls.lastElementChild?.before(field("Write token", tokenInput));
      }
      const cause = response.status === 401 ? "This needs the write token. Enter it above, and try again." : answer.error;
      result.replaceChildren(...(response.ok ? [] : [banner("bad", cause)]), ...(response.ok || Object.keys(answer).length > 1 ? show(answer) : []));
    } catch {
      result.replaceChildren(banner("bad", "No answer came. Check that the server is up and that the file has not changed since you chose it."));
    } finally {
      controls.disabled = false;
    }
  };
  return element("div", "", form, result);
}
