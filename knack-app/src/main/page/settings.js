// The orders and the plant: how the file is read, its rows, and the forms.
import { call, upload } from "./api.js";
import { button, byId, find, make, messageOf, say, showLines, showPicture } from "./dom.js";
import { grid } from "./grid.js";
import { state } from "./state.js";

/**
 * @typedef {import("./api.js").Cells} Cells
 * @typedef {(parts: Partial<import("./state.js").State>) => void} Change
 */

const ROLES = {
  job: "order", time: "time", "unit-time": "time per piece", rate: "pieces per time", setup: "setup", wait: "wait after",
  "wall-wait": "wait after, nights too", lots: "number of lots", due: "due date", deadline: "must ship", release: "release date", weight: "weight", rank: "priority, 1 first", quantity: "quantity", family: "product",
  machine: "machine", allowed: "machines allowed", on: "machine of a time", step: "step", after: "after orders", status: "status", done: "amount done",
  left: "amount left", crew: "operators", efficiency: "efficiency", cavities: "cavities", trait: "for changeovers", term: "in the formula",
  "time-unit": "unit of a time", base: "pieces that a time is for", current: "step reached", before: "before orders",
  "quantity-unit": "unit of the quantity", "due-time": "time of day due", choice: "one machine of a choice",
  "fixed-time": "time added for the order", "lot-size": "lot size", worker: "person", tool: "tool", type: "product type", curve: "curve",
  "running-on": "running on", "due-back": "due back",
  "learning-rate": "learning rate", deterioration: "wear", parameter: "a parameter", ignore: "not used",
};
const REPEATED = ["on", "time", "unit-time", "time-unit", "rate", "setup", "wait", "wall-wait", "fixed-time", "worker", "tool", "status", "done", "left", "trait", "term", "parameter", "ignore"];

/** @type {Record<string, string[]>} */
const HEADERS = {
  "machine-list": ["Machine", "How many", "Operators", "Efficiency (%)", "Shifts", "Ran last"],
  routings: ["Product", "Step", "Work centre", "Setup (min)", "Run (min/piece)"],
  changeovers: ["From", "To", "Minutes"],
};

/** @type {Change} */
let change;

/** What the orders' grid shows, so that it is not redrawn under the user's hands. */
let drawn = "";

const fields = () => [...document.querySelectorAll("[name]")].filter((field) => field instanceof HTMLInputElement || field instanceof HTMLSelectElement);

export function showSettings() {
  for (const field of fields()) {
    if (field instanceof HTMLInputElement && field.type === "checkbox") {
      field.checked = Boolean(state.options[field.name]);
    } else {
      const value = String(state.options[field.name] ?? "");
      field.value = field.name === "start" && value ? `${value.replace(" ", "T")}T00:00`.slice(0, 16) : value;
    }
  }
  byId("file-name").textContent = state.file?.name ?? "";
  byId("fitted").hidden = !state.fit;
  byId("findings").replaceChildren(...[...state.fit?.upkeep ?? [], ...state.fit?.series ?? []].map((series) =>
    make("li", {}, [series.machine, series.product].filter(Boolean).map((name) => `${name}: `).join("") + series.verdict)));
  byId("downtime").replaceChildren(grid("Downtime", state.downtime, (downtime) => change({ downtime })));
  Object.keys(HEADERS).forEach(showTables);
  drawn = "";
}

/** @param {string} option */
function showTables(option) {
  const own = () => (state.tables[option]?.length ? state.tables[option] : [[HEADERS[option]]]);
  byId(option).replaceChildren(...own().map((cells, index) => grid(`${option.replace("-", " ")} ${index + 1}`, cells,
    (edited) => change({ tables: { ...state.tables, [option]: own().map((old, place) => (place === index ? edited : old)) } }))));
}

/** @param {string} text */
const plain = (text) => messageOf(text.replace(/^(Warning|Guess): /, "")
  .replace(/^--([a-z-]+) /, (_, name) => `${name.replace("-", " ")} `).replace(/(, as in|, with|;| with) (\w+ ){0,8}--.*/, "."));

/** @param {import("./api.js").Reading} reading */
export function showReading(reading) {
  byId("sheet-label").hidden = reading.sheets.length < 2;
  find("[name=sheet]", HTMLSelectElement).replaceChildren(new Option("as found", ""), ...reading.sheets.map((name) => new Option(name, name, false, name === state.options.sheet)));
  const effects = reading.summary?.Effects.split("; ").map((effect) => effect.match(/\(([^()]*)\)$/)?.[1] ?? effect).join("; ");
  showLines("summary", { ...reading.summary, ...(effects && { Effects: effects }) });
  byId("curve").hidden = !reading.curve;
  if (reading.curve) {
    showPicture(find("#curve div", HTMLElement), reading.curve);
  }
  showQuestion(reading);
  const guessed = reading.columns.filter((column) => column.certainty === "guess");
  const doubts = (reading.notes ?? []).filter((note) => /^(Warning|Guess)/.test(note));
  byId("doubts").replaceChildren(...doubts.map((note) => {
    const own = guessed.filter((column) => note.startsWith("Guess") && note.includes(column.reason));
    const confirm = () => change({ roles: { ...state.roles, ...Object.fromEntries(own.map((column) => [column.name, String(column.role)])) } });
    return make("li", {}, make("span", {}, make("b", {}, note.startsWith("Guess") ? "A guess: " : "Check: "), plain(note)), own.length > 0 ? button("That is right", confirm) : "");
  }));
  byId("doubt-count").textContent = doubts.length > 0 ? String(doubts.length) : "";
  const cells = state.orders ?? reading.cells;
  const shape = JSON.stringify([cells[0], reading.columns.map(({ role, certainty }) => [role, certainty])]);
  if (shape !== drawn && (reading.columns.length > 0 || !drawn)) {
    const focused = document.activeElement?.getAttribute("aria-label");
    drawn = shape;
    byId("rows").replaceChildren(cells.length > 0 ? grid("Orders", cells, (orders) => change({ orders }), (column) => roleChoice(reading.columns, column))
      : make("p", { class: "soft" }, "This file has no table of orders to edit here."));
    const again = [...byId("rows").querySelectorAll("[aria-label]")].find((own) => own.getAttribute("aria-label") === focused);
    if (again instanceof HTMLElement) {
      again.focus();
    }
  }
}

/** @param {import("./api.js").Reading} reading */
function showQuestion({ error, messages = [] }) {
  const questions = messages.filter(({ severity }) => severity === "question")
    .map(({ code, text }) => `${messageOf(text)}${text.endsWith("?") ? "" : "."}${code === "column" ? " Choose what it holds in its table." : ""}`);
  const named = [...error?.matchAll(/--([a-z-]+)/g) ?? []].map(([, name]) => fields().find((field) => field.name === name)).find(Boolean);
  fields().forEach((field) => (field === named ? field.setAttribute("aria-invalid", "true") : field.removeAttribute("aria-invalid")));
  byId("question").hidden = !error;
  byId("question").replaceChildren(make("span", {}, questions.join(" ") || plain(error ?? "")), !named ? "" : button("Show me", () => {
    byId(`to-${named.closest(".view")?.id}`).click();
    named.closest("details")?.setAttribute("open", "");
    named.focus();
  }));
}

/**
 * @param {import("./api.js").Column[]} columns
 * @param {number} index
 */
function roleChoice(columns, index) {
  const column = columns[index];
  if (!column) {
    return "";
  }
  const choice = make("select", { "aria-label": `What ${column.name} holds`, class: column.certainty, title: plain(column.reason) },
    ...Object.entries(ROLES).map(([role, label]) => new Option(label, role, false, role === column.role)));
  if (!column.role) {
    choice.prepend(new Option("choose…", "", false, true));
  }
  const name = columns.filter((other) => other.name === column.name).length > 1 ? `#${index + 1}` : column.name;
  choice.onchange = () => change({
    roles: { ...Object.fromEntries(Object.entries(state.roles).filter(([, role]) => role !== choice.value || REPEATED.includes(role))), [name]: choice.value },
  });
  return choice;
}

/**
 * @param {import("./api.js").Upload} file
 * @returns {Promise<Cells>}
 */
export const cellsOf = async (file) => (await (await call("POST", "api/cells", { file })).json()).cells;

/**
 * @param {string} selector
 * @param {(file: File) => Promise<void>} use
 */
export function onFile(selector, use) {
  const input = find(selector, HTMLInputElement);
  input.onchange = async () => {
    const file = input.files?.[0];
    await (file && use(file).catch((problem) => say(messageOf(problem), true)));
    input.value = "";
  };
}

/** @param {Change} changed is given every change to the problem */
export function wireSettings(changed) {
  change = changed;
  for (const field of fields()) {
    field.onchange = () => change({
      options: { ...state.options, [field.name]: field instanceof HTMLInputElement && field.type === "checkbox" ? field.checked : field.value.trim() },
      ...(["sheet", "layout"].includes(field.name) && { roles: {}, orders: null }),
      ...(["sheet", "layout", "instance", "shop", "parallel", "stage"].includes(field.name) && { fixed: [] }),
    });
  }
  Object.keys(HEADERS).forEach((option) => onFile(`#${option}-file`, async (file) => {
    const cells = await cellsOf(await upload(file));
    const kept = option === "changeovers" ? state.tables[option]?.filter((own) => own.length > 1) ?? [] : [];
    change({ tables: { ...state.tables, [option]: [...kept, cells] }, fixed: option === "changeovers" ? state.fixed : [] });
    showTables(option);
  }));
  onFile("#records", async (file) => {
    change({ fit: await (await call("POST", "api/fit", { file: await upload(file) })).json(), options: { ...state.options, "learning-rate": "" } });
    showSettings();
  });
  byId("forget").onclick = () => {
    change({ fit: null });
    showSettings();
  };
}
