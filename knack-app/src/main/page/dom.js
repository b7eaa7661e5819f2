// Users' text reaches the page only as text nodes, or inside a picture that the server has escaped.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 */
export function find(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${selector}`);
  }
  return found;
}

/** @param {string} id */
export const byId = (id) => find(`#${id}`, HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

/**
 * @param {Element} place
 * @param {string} svg
 */
export function showPicture(place, svg) {
  place.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
}

/**
 * @param {string} id
 * @param {Record<string, string>} lines
 */
export function showLines(id, lines) {
  byId(id).replaceChildren(...Object.entries(lines).flatMap(([label, text]) => [make("dt", {}, label), make("dd", {}, text)]));
}

/** @param {number} value */
export const figure = (value) => value.toLocaleString("en", { maximumFractionDigits: 2, useGrouping: false });

export function clearErrors() {
  document.querySelectorAll(".error").forEach((error) => error.remove());
  document.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
}

/**
 * Shows a message under the field whose option it names, or else in a section.
 *
 * @param {unknown} problem
 * @param {string} section
 */
export function showError(problem, section) {
  const message = problem instanceof Error ? problem.message : String(problem);
  const option = message.match(/--([a-z-]+)/)?.[1];
  const field = option ? document.querySelector(`[name="${option}"]`) : null;
  const text = message.replace(/^--[a-z-]+ /, "")
    .replace(/; say which columns are machines.*/, "; choose what it holds in the list above.")
    .replace(/, (?:as in|with) --.*| --[a-z-]+.*/, field ? "." : "$&");
  const error = make("p", { class: "error", role: "alert" }, text.charAt(0).toUpperCase() + text.slice(1));
  if (field) {
    field.setAttribute("aria-invalid", "true");
    field.closest("details")?.setAttribute("open", "");
    field.closest("label")?.after(error);
  } else if (section === "jobs" && !/effect|overflow/.test(message)) {
    byId("columns").after(error);
  } else {
    find(`[data-errors="${section === "jobs" ? "effects" : section}"]`, HTMLElement).append(error);
  }
}
