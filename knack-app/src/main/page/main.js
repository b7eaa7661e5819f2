// Ties the views to the server.
import { call, read, upload } from "./api.js";
import { fit, redraw, scene, wireChart, zoom } from "./chart.js";
import { byId, download, figure, find, messageOf, say } from "./dom.js";
import { example } from "./examples.js";
import { afterMove, fixedAfterToggle } from "./moves.js";
import { baselineOf, selectOrder, showPlan, showSelection } from "./plan.js";
import { onFile, showReading, showSettings, wireSettings } from "./settings.js";
import { blank, history, load, remember, request, restore, save, state, travel } from "./state.js";

/** @typedef {import("./api.js").Solution} Solution */

const VIEWS = ["start", "plan", "orders", "plant"];
const OF_ONE_FILE = ["sheet", "decimal", "date-order", "layout", "encoding", "instance"];
const limit = find("#limit", HTMLInputElement);

/** Counts the user's changes, so that a late answer to an earlier one is dropped. */
let turn = 0;
let readable = false;

/** @param {string} view */
function goTo(view) {
  for (const name of VIEWS) {
    byId(name).hidden = name !== view;
    byId(`to-${name}`).setAttribute("aria-current", String(name === view));
  }
}

function show() {
  find("#solve", HTMLButtonElement).disabled = !readable;
  byId("solve").hidden = Boolean(state.running);
  byId("stop").hidden = !state.running;
  document.querySelectorAll(".with-file").forEach((part) => part.toggleAttribute("hidden", !state.file));
  find("#undo", HTMLButtonElement).disabled = history.undo.length === 0;
  find("#redo", HTMLButtonElement).disabled = history.redo.length === 0;
  showPlan();
  return save();
}

/** @param {unknown} problem */
const fail = (problem) => say(messageOf(problem), true);

/** @returns {Solution | undefined} */
function shownSolution() {
  const result = state.plan?.result;
  return result && { sequences: result.sequences, steps: result.steps, lots: result.lots, maintenance: result.maintenance, people: result.people, tools: result.tools };
}

/** @param {Solution & {brief?: boolean}} solution */
const evaluate = async (solution) => (await call("POST", "api/evaluate", { ...request(), ...solution })).json();

/**
 * @param {number} timeLimit
 * @param {Partial<Solution> | undefined} start
 * @returns {Promise<string>}
 */
const startSolve = async (timeLimit, start) => (await (await call("POST", "api/solves", { ...request(), timeLimit, ...start })).json()).id;

/**
 * A plan for a changed problem: the same order of work if that still fits, and else one that is made from it at once.
 *
 * @param {Solution | undefined} solution
 * @returns {Promise<import("./api.js").Plan>}
 */
async function firstPlan(solution) {
  const same = solution && await evaluate(solution).catch(() => null);
  const id = same ? null : await startSolve(0, solution && { sequences: solution.sequences });
  let status = { done: Boolean(same), ...same };
  while (!status.done) {
    status = await (await call("GET", `api/solves/${id}`)).json();
  }
  return same || status.view.standing === "Proven best" ? status : { ...status, id: undefined, view: { ...status.view, standing: "" } };
}

/** Dates need a start. It is today, unless the file's dates lie far off; then it is the Monday before the first of them. */
function assumeCalendar(/** @type {import("./api.js").Reading} */ reading) {
  const first = Math.min(...reading.cells.flat().filter((cell) => /^\d{4}-\d\d-\d\d/.test(cell)).slice(0, 5_000).map((cell) => Date.parse(cell.slice(0, 10))));
  const far = Number.isFinite(first) && Math.abs(first - Date.now()) > 30 * 864e5;
  const day = new Date(far ? first - (new Date(first).getUTCDay() + 6) % 7 * 864e5 : Date.now() - new Date().getTimezoneOffset() * 6e4).toISOString().slice(0, 10);
  const inDays = reading.columns.some(({ name }) => /\bdays\b/i.test(name));
  state.options = { ...(!inDays && { shifts: "Mon-Fri 08:00-16:00" }), ...state.options, start: `${day}T00:00` };
  showSettings();
  say(`The plan is taken to begin on ${day}, working ${state.options.shifts || "around the clock"}. Both can be changed under Orders.`);
}

/** @returns {Promise<import("./api.js").Reading | null>} null where a later change has overtaken this one */
async function refresh() {
  const own = ++turn;
  const ask = () => read(request()).catch((problem) => ({ error: messageOf(problem), sheets: [], columns: [], cells: [] }));
  let reading = await ask();
  if (own === turn && reading.error?.includes("--start") && !state.options.start) {
    assumeCalendar(reading);
    reading = await ask();
  }
  if (own !== turn) {
    return null;
  }
  showReading(reading);
  readable = !reading.error;
  return reading;
}

/** @param {Partial<import("./state.js").State>} parts */
async function change(parts) {
  const solution = shownSolution();
  stop();
  remember();
  say("");
  Object.assign(state, parts, { running: null });
  document.body.setAttribute("aria-busy", "true");
  let reading = await refresh();
  if (reading?.error && state.fixed.length > 0 && /fixed|unknown job|has no step|names lot/.test(reading.error)) {
    state.fixed = [];
    say("The fixed work does not fit these orders, and was freed.");
    reading = await refresh();
  }
  const own = turn;
  if (reading && readable) {
    const plan = await firstPlan("plan" in parts ? shownSolution() : solution).catch(fail);
    state.plan = own === turn ? plan ?? null : state.plan;
  }
  if (reading && own === turn) {
    await show();
    document.body.removeAttribute("aria-busy");
  }
  return reading;
}

/** @param {Partial<import("./state.js").State>} parts */
async function begin(parts) {
  const changing = change(parts);
  showSettings();
  const reading = await changing;
  goTo(reading?.error || reading?.notes?.some((note) => /^(Guess|Warning)/.test(note)) ? "orders" : "plan");
  fit();
}

/** @param {import("./api.js").Upload} file The plant's settings and the plan stay, and the plan is kept to compare with. */
function open(file) {
  const options = Object.fromEntries(Object.entries(state.options).filter(([name]) => !OF_ONE_FILE.includes(name)));
  return begin({ file, options, orders: null, baseline: baselineOf("Before") }).then(() => {
    if (!readable && /unknown column/i.test(byId("question").textContent ?? "")) {
      return begin({ roles: {} });
    }
    return undefined;
  });
}

/** @param {File} file */
async function openFile(file) {
  if (!file.name.endsWith(".knack")) {
    return open(await upload(file));
  }
  const saved = await file.text().then(JSON.parse).catch(() => null);
  if (saved?.format !== 1 || !saved.work?.file) {
    throw new Error(`${file.name} is no saved work that this Knack can open; choose a file written by Save work.`);
  }
  const { work } = saved;
  const before = { ...state };
  restore(work);
  const parts = { ...state };
  Object.assign(state, before);
  return begin(parts);
}

async function solve() {
  const own = ++turn;
  remember();
  say("");
  goTo("plan");
  try {
    const id = await startSolve(Number(state.limit), shownSolution());
    state.running = own === turn ? id : null;
    await watch();
  } catch (problem) {
    fail(problem);
  }
}

async function watch() {
  const id = state.running;
  show();
  try {
    while (id && state.running === id) {
      /** @type {import("./api.js").Status & import("./api.js").Plan} */
      const status = await (await call("GET", `api/solves/${id}?above=${state.plan?.result.objective}`)).json();
      byId("stop").textContent = `Stop (${Math.round(status.seconds ?? 0)} s)`;
      if (state.running === id && (status.done || status.best)) {
        Object.assign(state, status.done ? { running: null, plan: status } : { plan: status.best });
        showPlan();
      }
    }
  } catch (problem) {
    state.running = null;
    fail(problem);
  }
  show();
}

function stop() {
  if (state.running) {
    call("DELETE", `api/solves/${state.running}`).catch(fail);
  }
}

/** @param {import("./api.js").Brief} after */
function costOf(after) {
  const { view, result } = /** @type {import("./api.js").Plan} */ (state.plan);
  const more = after.objective - result.objective;
  const unit = /^(makespan|total-[a-z]+|max-[a-z]+)$/.test(view.objective) ? { 1: " s", 60: " min", 3600: " h", 86400: " days" }[view.board.unitSeconds] ?? "" : "";
  const cost = Math.abs(more) < 0.005 ? "costs nothing" : `${more > 0 ? "costs" : "saves"} ${figure(Math.abs(more))}${unit} in ${view.objective.replaceAll("-", " ")}`;
  return `${cost}. ${after.title}; last finish ${after.figures["Last finish"]}.`;
}

/** @type {import("./chart.js").Move | null} The latest place of a drag; only one is priced at a time. */
let wanted = null;
let pricing = false;

/** @param {import("./chart.js").Move | null} move */
async function price(move) {
  wanted = move;
  const solution = shownSolution();
  if (pricing || !move || !scene || !solution) {
    return;
  }
  pricing = true;
  try {
    const moved = afterMove(scene, solution, move);
    const text = moved ? `This move ${costOf(await evaluate({ ...moved, brief: true }))}` : "";
    if (wanted) {
      say(text);
    }
  } catch (problem) {
    if (wanted) {
      fail(problem);
    }
  }
  pricing = false;
  if (wanted !== move) {
    price(wanted);
  }
}

/** @param {import("./chart.js").Move} move */
async function moved(move) {
  const solution = shownSolution();
  try {
    const next = scene && solution && afterMove(scene, solution, move);
    const own = ++turn;
    /** @type {import("./api.js").Plan | null} */
    const plan = next ? await evaluate(next) : null;
    if (plan && own === turn) {
      stop();
      remember();
      say(`Moving ${move.operation.job} ${costOf({ ...plan.view, objective: plan.result.objective })}`);
      Object.assign(state, { plan: { ...plan, view: { ...plan.view, standing: "Changed by hand" } }, running: null });
      show();
    }
  } catch (problem) {
    fail(problem);
  }
}

function toggleFixed() {
  const solution = shownSolution();
  if (scene?.selected && solution) {
    change({ fixed: fixedAfterToggle(scene, solution, scene.selected) });
  }
}

/** @param {"undo" | "redo"} way */
async function step(way) {
  stop();
  if (travel(way)) {
    say(way === "undo" ? "Undone." : "Redone.");
    showSettings();
    show();
    await (state.file ? refresh() : goTo("start"));
    show();
  }
}

/** @param {string} kind */
async function write(kind) {
  const stem = state.file?.name.replace(/\.\w+$/, "");
  byId("downloads").removeAttribute("open");
  if (kind === "work") {
    return download(new Blob([JSON.stringify({ format: 1, work: { ...state, running: null } })]), `${stem}.knack`);
  }
  const file = await call("POST", `api/export/${kind}`, { ...request(), ...shownSolution(), solve: state.plan?.id });
  return download(await file.blob(), stem + (kind === "problem" ? "-problem.json" : `-plan.${kind}`));
}

const loading = load();
wireSettings(change);
wireChart({ selected: showSelection, tried: price, moved, fixed: toggleFixed });
onFile("#file", openFile);

/** @type {Record<string, () => unknown>} */
const ACTIONS = {
  solve, stop, fit, fix: toggleFixed, undo: () => step("undo"), redo: () => step("redo"), closer: () => zoom(1.6), further: () => zoom(1 / 1.6),
  rests: () => goTo("orders"), afresh: () => begin({ ...blank(), file: state.file }),
  compare: () => Object.assign(state, { baseline: baselineOf("Kept") }) && show(),
  "end-comparison": () => Object.assign(state, { baseline: null }) && show(),
  ...Object.fromEntries(VIEWS.map((view) => [`to-${view}`, () => goTo(view)])),
};
Object.entries(ACTIONS).forEach(([id, act]) => (byId(id).onclick = () => act()));
document.querySelectorAll("[data-export]").forEach((own) => own.addEventListener("click", () => write(own.getAttribute("data-export") ?? "").catch(fail)));
document.querySelectorAll("[data-example]").forEach((own) => own.addEventListener("click", () => example(own.getAttribute("data-example") ?? "").then(begin).catch(fail)));
limit.onchange = () => Object.assign(state, { limit: limit.value }) && save();
byId("colours").onchange = () => scene && Object.assign(scene, { byLateness: find("#colours", HTMLSelectElement).value === "lateness" }) && redraw();
byId("search").oninput = () => {
  const text = find("#search", HTMLInputElement).value.trim().toLowerCase();
  const ids = text ? scene?.board.orders.map(({ id }) => id) ?? [] : [];
  selectOrder(ids.find((id) => id.toLowerCase() === text) ?? ids.find((id) => id.toLowerCase().includes(text)) ?? "");
};
const paste = find("#paste", HTMLTextAreaElement);
paste.onchange = () => paste.value.trim() && open({ name: "pasted table", text: paste.value });
paste.onpaste = () => setTimeout(() => paste.dispatchEvent(new Event("change")));
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  const file = event.dataTransfer?.files[0];
  if (file && !(event.target instanceof HTMLInputElement && event.target.type === "file")) {
    event.preventDefault();
    openFile(file).catch(fail);
  }
};
document.onkeydown = (event) => {
  if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key) && !(event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement)) {
    event.preventDefault();
    step(event.shiftKey || event.key === "y" ? "redo" : "undo");
  }
};

await loading;
limit.value = state.limit;
showSettings();
goTo(state.file ? "plan" : "start");
show();
if (state.file && !state.plan?.view.board) {
  await begin({});
} else if (state.file && await refresh()) {
  await watch();
}
