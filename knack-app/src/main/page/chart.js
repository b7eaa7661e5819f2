// The chart's view and its handling: zoom, pan, select and drag, by pointer and by keyboard.
import { find } from "./dom.js";
import { boxOf, paint, TOP, xOf } from "./paint.js";

/**
 * @typedef {import("./api.js").Operation} Operation
 * @typedef {{operation: Operation, machine: number, before: Operation | null}} Move to before that operation, or to the end
 * @typedef {{selected: () => void, tried: (move: Move | null) => void, moved: (move: Move) => void, fixed: () => void}} Listeners
 */

const canvas = find("#chart", HTMLCanvasElement);
const frame = find("#frame", HTMLElement);

/** @type {import("./paint.js").Scene | null} */
export let scene = null;

/** @type {Listeners} */
let listeners;
let wholePlan = true;
let waiting = false;

/** @param {import("./api.js").Board} board */
export function showBoard(board) {
  const rows = board.machines.map((_, machine) => board.operations.filter((operation) => operation.machine === machine));
  const fixed = new Set(rows.flatMap((row, machine) => (board.shop === "flow"
    ? row.filter((operation) => board.fixed[0]?.includes(operation.job)) : row.slice(0, board.fixed[machine]?.length ?? 0))));
  const old = scene?.selected;
  scene = {
    from: 0, scale: 1, left: 0, width: 0, rowHeight: 0, byLateness: false, ...scene, board, rows, fixed, target: null,
    orders: new Map(board.orders.map((order) => [order.id, order])),
    selected: board.operations.find((operation) => operation.job === old?.job && operation.step === old.step && operation.lot === old.lot) ?? null,
  };
  layOut();
}

function layOut() {
  if (!scene || frame.clientWidth === 0) {
    return;
  }
  scene.width = frame.clientWidth;
  scene.left = scene.width < 600 ? 78 : 112;
  scene.rowHeight = Math.max(24, Math.min(130, Math.floor((frame.clientHeight - TOP - 1) / scene.rows.length)));
  const height = TOP + scene.rowHeight * scene.rows.length;
  if (wholePlan) {
    Object.assign(scene, { from: 0, scale: (scene.width - scene.left - 16) / (scene.board.horizon || 1) });
  }
  Object.assign(canvas, { width: scene.width * devicePixelRatio, height: height * devicePixelRatio });
  Object.assign(canvas.style, { width: `${scene.width}px`, height: `${height}px` });
  draw();
}

export function draw() {
  const pen = canvas.getContext("2d");
  waiting = false;
  if (pen && scene) {
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    paint(pen, scene);
  }
}

export function redraw() {
  if (!waiting) {
    waiting = true;
    requestAnimationFrame(draw);
  }
}

export function fit() {
  wholePlan = true;
  layOut();
}

/** @param {number} from */
function panTo(from) {
  if (scene) {
    wholePlan = false;
    scene.from = Math.max(0, Math.min(scene.board.horizon - 40 / scene.scale, from));
    redraw();
  }
}

/**
 * @param {number} factor
 * @param {number} [x] the pixel that stays in place; by default the selection's, or the middle
 */
export function zoom(factor, x) {
  if (scene) {
    const room = scene.width - scene.left;
    const at = Math.max(0, Math.min(room, (x ?? (scene.selected ? xOf(scene, scene.selected.times[3]) : scene.left + room / 2)) - scene.left));
    const time = scene.from + at / scene.scale;
    const whole = room / (scene.board.horizon || 1);
    scene.scale = Math.max(whole / 1.5, Math.min(Math.max(2_000 * whole, scene.board.unitSeconds), scene.scale * factor));
    panTo(time - at / scene.scale);
  }
}

/** @param {Operation | null} operation */
export function select(operation) {
  if (scene) {
    scene.selected = operation;
    const box = operation && boxOf(scene, operation);
    if (box && (box.x + box.width < scene.left || box.x > scene.width - 10)) {
      panTo(operation.times[3] - (scene.width - scene.left) / scene.scale / 3);
    }
    if (box && (box.y < frame.scrollTop || box.y + box.height > frame.scrollTop + frame.clientHeight)) {
      frame.scrollTop = box.y - frame.clientHeight / 2;
    }
    redraw();
    listeners.selected();
  }
}

/**
 * @param {import("./paint.js").Scene} own
 * @param {Operation} operation
 * @param {number} machine
 * @param {number} time
 * @returns {Move}
 */
function moveTo(own, operation, machine, time) {
  return { operation, machine, before: own.rows[machine].find((other) => other !== operation && (other.times[3] + other.times[4]) / 2 > time) ?? null };
}

/**
 * @param {import("./paint.js").Scene} own
 * @param {MouseEvent} event
 */
function placeOf(own, event) {
  const box = canvas.getBoundingClientRect();
  const x = event.clientX - box.left;
  const row = Math.floor((event.clientY - box.top - TOP) / own.rowHeight);
  return { x, row, machine: Math.max(0, Math.min(own.rows.length - 1, row)), time: own.from + (x - own.left) / own.scale };
}

/**
 * @param {import("./paint.js").Scene} own
 * @param {MouseEvent} event
 */
function operationAt(own, event) {
  const { x, row, time } = placeOf(own, event);
  return x < own.left ? null : own.rows[row]?.find(({ times }) => times[3] <= time && time <= times[4] + 1 / own.scale) ?? null;
}

/** @type {{x: number, y: number, from: number, operation: Operation | null, began: boolean, move: Move | null} | null} */
let drag = null;

/** @param {PointerEvent} event */
function follow(event) {
  if (!scene || !drag) {
    const under = scene && operationAt(scene, event);
    canvas.style.cursor = under ? "grab" : "default";
    canvas.title = under?.job ?? "";
    return;
  }
  drag.began ||= Math.hypot(event.clientX - drag.x, event.clientY - drag.y) > 5;
  if (drag.began && !drag.operation) {
    panTo(drag.from - (event.clientX - drag.x) / scene.scale);
  } else if (drag.began && drag.operation) {
    const { machine, time } = placeOf(scene, event);
    const move = moveTo(scene, drag.operation, machine, time);
    if (move.machine !== drag.move?.machine || move.before !== drag.move.before) {
      drag.move = move;
      scene.target = { machine, time: move.before?.times[3] ?? scene.rows[machine].at(-1)?.times[4] ?? 0, possible: drag.operation.able.includes(machine) };
      select(drag.operation);
      listeners.tried(move);
    }
  }
}

/** @param {boolean} dropped */
function release(dropped) {
  const ended = drag;
  drag = null;
  if (scene && ended) {
    scene.target = null;
    listeners.tried(null);
    if (dropped && ended.move) {
      listeners.moved(ended.move);
    } else if (dropped && !ended.began) {
      select(ended.operation);
    }
    redraw();
  }
}

/**
 * Arrows go from one operation to the next; with Shift they move it.
 *
 * @param {import("./paint.js").Scene} own
 * @param {KeyboardEvent} event
 */
function arrow(own, event) {
  const operation = own.selected;
  if (!operation) {
    return select(own.rows.flat()[0]);
  }
  const way = event.key === "ArrowLeft" || event.key === "ArrowUp" ? -1 : 1;
  const row = own.rows[operation.machine];
  const index = row.indexOf(operation);
  if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
    return !row[index + way] ? undefined : event.shiftKey
      ? listeners.moved({ operation, machine: operation.machine, before: row[way < 0 ? index - 1 : index + 2] ?? null }) : select(row[index + way]);
  }
  const others = own.rows.map((_, machine) => machine).filter((machine) => way * (machine - operation.machine) > 0).sort((a, b) => way * (a - b));
  const machine = others.find((other) => (event.shiftKey ? operation.able.includes(other) : own.rows[other].length > 0)) ?? others[0];
  const move = machine === undefined ? null : moveTo(own, operation, machine, operation.times[3]);
  return move && (event.shiftKey ? listeners.moved(move) : select(move.before ?? own.rows[move.machine].at(-1) ?? operation));
}

/** @param {Listeners} given */
export function wireChart(given) {
  listeners = given;
  new ResizeObserver(layOut).observe(frame);
  canvas.onpointerdown = (event) => {
    if (scene && event.button === 0) {
      canvas.setPointerCapture(event.pointerId);
      drag = { x: event.clientX, y: event.clientY, from: scene.from, operation: operationAt(scene, event), began: false, move: null };
    }
  };
  canvas.onpointermove = follow;
  canvas.onpointerup = () => release(true);
  canvas.onpointercancel = () => release(false);
  canvas.addEventListener("wheel", (event) => {
    const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (scene && (sideways || event.ctrlKey || frame.scrollHeight <= frame.clientHeight)) {
      event.preventDefault();
      if (sideways) {
        panTo(scene.from + (event.deltaX || event.deltaY) / scene.scale);
      } else {
        zoom(Math.exp(-event.deltaY / 400), placeOf(scene, event).x);
      }
    }
  }, { passive: false });
  canvas.onkeydown = (event) => {
    const own = scene;
    if (!own || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const page = 0.8 * (own.width - own.left) / own.scale;
    /** @type {Record<string, () => unknown>} */
    const keys = {
      "+": () => zoom(1.5), "=": () => zoom(1.5), "-": () => zoom(1 / 1.5), 0: fit, f: listeners.fixed,
      PageDown: () => panTo(own.from + page), PageUp: () => panTo(own.from - page), Escape: () => (drag ? release(false) : select(null)),
    };
    const act = event.key.startsWith("Arrow") ? () => arrow(own, event) : keys[event.key];
    if (act) {
      event.preventDefault();
      act();
    }
  };
}
