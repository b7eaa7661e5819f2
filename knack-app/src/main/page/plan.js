// The words round the chart: the headline, the selected order, the late ones, and the comparison.
import { scene, select, showBoard } from "./chart.js";
import { moment } from "./clock.js";
import { button, byId, make, showLines } from "./dom.js";
import { routeOf } from "./paint.js";
import { state } from "./state.js";

const MOST_LISTED = 200;

/** So few machines leave room for the list of orders below them. */
const MOST_ROWS_WITH_LIST = 3;

/** @param {string} id */
export function selectOrder(id) {
  select((scene && routeOf(scene.board, id)[0]) ?? null);
}

/**
 * @param {string} name
 * @returns {import("./state.js").Baseline | null}
 */
export function baselineOf(name) {
  const view = state.plan?.view;
  return view?.board ? { name, title: view.title, figures: view.figures, promised: view.board.orders.map((order) => [order.id, order.promised]) } : null;
}

export function showPlan() {
  const plan = state.plan?.view.board ? state.plan : null;
  byId("no-plan").hidden = Boolean(plan);
  byId("board").hidden = !plan;
  if (!plan) {
    return;
  }
  const { view, result } = plan;
  byId("title").textContent = view.title;
  byId("standing").textContent = state.running ? "Solving…" : view.standing || "Not solved";
  byId("standing").className = view.standing === "Proven best" && !state.running ? "badge proven" : "badge";
  byId("rests").hidden = result.guesses.length === 0;
  byId("rests").textContent = `Rests on ${result.guesses.length} ${result.guesses.length === 1 ? "guess" : "guesses"}`;
  byId("figures").replaceChildren(...Object.entries(view.figures).map(([label, text]) => make("div", {}, make("dt", {}, label), make("dd", {}, text))));
  byId("value").textContent = view.value;
  byId("gains").replaceChildren(...(view.lines.Worth?.split("; ") ?? []).map((text) => make("li", {}, text.replace(/ \([^()]*\)$/, "").replace(/^./, (first) => first.toUpperCase()))));
  byId("gains-section").hidden = !view.lines.Worth;
  showLines("lines", { Objective: view.objective, Result: view.verdict, Why: result.reason, ...view.lines });
  byId("ids").replaceChildren(...view.board.orders.slice(0, 2_000).map((order) => new Option(order.family, order.id)));
  const few = view.board.machines.length <= MOST_ROWS_WITH_LIST;
  byId("promises").hidden = !few;
  byId("frame").style.flex = few ? `0 0 ${46 + 112 * view.board.machines.length}px` : "";
  byId("dates").replaceChildren(...view.board.orders.slice(0, few ? 5 * MOST_LISTED : 0).map((order) => make("tr", {},
    make("td", {}, button(order.id, () => selectOrder(order.id), { class: "link" })), ...[order.family, order.promised, order.dueText, order.late].map((text) => make("td", {}, text)))));
  showBoard(view.board);
  const late = view.board.orders.filter((order) => order.late).sort((a, b) => Number(Boolean(b.missed)) - Number(Boolean(a.missed)) || (b.delay ?? 0) - (a.delay ?? 0));
  byId("late-section").hidden = late.length === 0 && few;
  byId("late-title").textContent = late.length > 0 ? "Late orders" : "Promised dates";
  byId("late").replaceChildren(...(late.length > 0 ? late : view.board.orders).slice(0, MOST_LISTED)
    .map((order) => (order.late ? line(order.id, order.missed ? `misses its deadline by ${order.missed}` : `${order.late} late`, order.why) : line(order.id, order.promised, ""))));
  byId("late").classList.toggle("overdue", late.length > 0);
  showSelection();
  showComparison(view);
}

/**
 * @param {string} id
 * @param {string} fact
 * @param {string} more
 */
const line = (id, fact, more) => make("li", {}, button(id, () => selectOrder(id), { class: "link" }), make("span", { class: "fact" }, fact), make("small", {}, more));

export function showSelection() {
  const operation = scene?.selected;
  const order = operation && scene?.orders.get(operation.job);
  byId("selection").hidden = !order;
  if (scene && operation && order) {
    const { board } = scene;
    const route = routeOf(board, order.id);
    byId("order").textContent = order.id;
    showLines("facts", { Promised: order.promised, ...(order.dueText && { Due: order.dueText }), ...(order.deadlineText && { Deadline: order.deadlineText }),
      ...(order.late && { "Late by": `${order.late}. ${order.why}` }), ...order.more });
    byId("route").replaceChildren(...route.map((own) => make("li", own === operation ? { "aria-current": "true" } : {},
      (order.lots ?? 1) > 1 ? `Lot ${own.lot} (${own.quantity}): ` : "",
      make("b", {}, board.machines[own.machine].name), ` ${moment(board, own.times[3])} to ${moment(board, own.times[4], true)}${own.with ? `; ${own.with}` : ""}`)));
    byId("fix").textContent = scene.fixed.has(operation) ? "Free from here on" : "Fix up to here";
    byId("spoken").textContent = `${order.id} on ${board.machines[operation.machine].name}, from ${moment(board, operation.times[3])}${order.late && `, ${order.late} late`}`;
  }
}

/** @param {import("./api.js").Plan["view"]} view */
function showComparison(view) {
  const { baseline } = state;
  byId("comparison").hidden = !baseline;
  if (baseline) {
    const labels = [...new Set([...Object.keys(baseline.figures), ...Object.keys(view.figures)])];
    /** @type {(label: string, then: string, now: string) => HTMLElement} */
    const row = (label, then, now) => make("tr", {}, make("th", { scope: "row" }, label), make("td", {}, then), make("td", {}, now));
    byId("compared").textContent = baseline.name;
    byId("sides").replaceChildren(row("Orders", baseline.title, view.title), ...labels.map((label) => row(label, baseline.figures[label] ?? "none", view.figures[label] ?? "none")));
    const promised = new Map(baseline.promised);
    const moved = view.board.orders.filter((order) => promised.get(order.id) !== order.promised);
    byId("moved-count").textContent = moved.length === 0 ? "No promised date has moved." : `${moved.length} of ${view.board.orders.length} promised dates moved or are new:`;
    byId("moved").replaceChildren(...moved.slice(0, MOST_LISTED).map((order) => line(order.id, order.promised, promised.has(order.id) ? `was ${promised.get(order.id)}` : "new")));
  }
}
