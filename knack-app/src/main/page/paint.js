// Draws the board on a canvas, on which a name can only ever be text.
import { now, ticks } from "./clock.js";

/**
 * @typedef {import("./api.js").Operation} Operation
 * @typedef {object} Scene
 * @property {import("./api.js").Board} board
 * @property {Map<string, import("./api.js").Order>} orders
 * @property {Operation[][]} rows by machine, in order
 * @property {Set<Operation>} fixed
 * @property {Operation | null} selected
 * @property {{machine: number, time: number, possible: boolean} | null} target where a dragged operation would go
 * @property {boolean} byLateness
 * @property {number} from the time at the left edge
 * @property {number} scale pixels for a unit of time
 * @property {number} left the width of the machines' names
 * @property {number} width
 * @property {number} rowHeight
 */

export const TOP = 44;
const INK = "#1f2933";
const SOFT = "#52606d";
const LATE = "#b42318";
const PRODUCTS = ["#8ec1ee", "#9bd4b5", "#f4cf7a", "#c9b3ec", "#f3ab98", "#8fd6de", "#d4dc8a", "#efb1d3", "#b9c4d0", "#d9bb98", "#a9b4f5", "#7fc9a0"];
const FONT = "12px system-ui, sans-serif";

/**
 * @param {Scene} scene
 * @param {number} time
 */
export const xOf = (scene, time) => scene.left + (time - scene.from) * scene.scale;

/**
 * @param {Scene} scene
 * @param {Operation} operation
 */
export function boxOf(scene, operation) {
  const x = xOf(scene, operation.times[3]);
  const height = Math.min(72, scene.rowHeight * 0.72);
  return { x, y: TOP + (operation.machine + 0.5) * scene.rowHeight - height / 2, width: Math.max(1, xOf(scene, operation.times[4]) - x), height };
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Scene} scene
 */
export function paint(pen, scene) {
  const bottom = TOP + scene.rows.length * scene.rowHeight;
  pen.font = FONT;
  pen.textBaseline = "middle";
  fill(pen, "#fff", 0, 0, scene.width, bottom + 400);
  scene.rows.forEach((_, machine) => fill(pen, machine % 2 ? "#fff" : "#f7f9fb", 0, TOP + machine * scene.rowHeight, scene.width, scene.rowHeight));
  axis(pen, scene, bottom);
  /** @type {Map<string, number>} */
  const colours = new Map();
  [...new Set(scene.board.orders.map((order) => order.family || order.id))].sort().forEach((name, index) => colours.set(name, index));
  scene.rows.flat().forEach((operation) => bar(pen, scene, operation, colours));
  scene.board.machines.forEach((machine, row) => machine.down.forEach(([from, to]) => downtime(pen, scene, row, from, to)));
  selection(pen, scene, bottom);
  const present = now(scene.board);
  marker(pen, xOf(scene, present.time), present.time > 0 ? present.label : "", "#1f5f9e", bottom);
  if (scene.target) {
    fill(pen, scene.target.possible ? INK : LATE, xOf(scene, scene.target.time) - 2, TOP + scene.target.machine * scene.rowHeight, 4, scene.rowHeight);
  }
  names(pen, scene, bottom);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {[number, number, number, number]} box
 */
function fill(pen, colour, ...box) {
  if (box[2] > 0) {
    pen.fillStyle = colour;
    pen.fillRect(...box);
  }
}

/**
 * Writes the text if it has room, and says whether it had.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {number} room
 */
function label(pen, text, x, y, room, colour = INK) {
  const fits = room > 4 * text.length && pen.measureText(text).width <= room;
  if (fits) {
    pen.fillStyle = colour;
    pen.fillText(text, x, y);
  }
  return fits;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Scene} scene
 * @param {number} bottom
 */
function axis(pen, scene, bottom) {
  const { major, minor } = ticks(scene.board, scene.from, scene.from + (scene.width - scene.left) / scene.scale, scene.scale);
  minor.forEach(([time, text], index) => {
    const x = xOf(scene, time);
    fill(pen, "#e8ecf0", x, 26, 1, bottom - 26);
    label(pen, text, x + 4, 34, (minor[index + 1] ? xOf(scene, minor[index + 1][0]) : scene.width) - x - 6, SOFT);
  });
  let free = 0;
  pen.font = `600 ${FONT}`;
  const tight = major.length > 2 && xOf(scene, major[2][0]) - xOf(scene, major[1][0]) < 92;
  major.forEach(([time, whole], index) => {
    // Where days are narrow, only the first names its month.
    const text = tight && index > 0 && !/ 1 /.test(whole) ? whole.replace(/^(\w+ \d+) \w+$/, "$1") : whole;
    const x = xOf(scene, time);
    const at = Math.max(scene.left, x) + 5;
    const cut = x < scene.left && major[index + 1] ? xOf(scene, major[index + 1][0]) : scene.width;
    const written = at >= free && label(pen, text, at, 14, cut - at - 4);
    free = written ? at + pen.measureText(text).width + 5 : free;
    fill(pen, "#c5ced8", x, written ? 4 : TOP, 1, bottom - (written ? 4 : TOP));
  });
  pen.font = FONT;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Scene} scene
 * @param {Operation} operation
 * @param {Map<string, number>} colours
 */
function bar(pen, scene, operation, colours) {
  const [maintenance, setup, ready] = operation.times.map((time) => xOf(scene, time));
  const { x, y, width, height } = boxOf(scene, operation);
  const order = scene.orders.get(operation.job);
  if (!order || x + width < scene.left || maintenance > scene.width) {
    return;
  }
  const shown = width > 4 ? width - 1 : width;
  const product = PRODUCTS[(colours.get(order.family || order.id) ?? 0) % PRODUCTS.length];
  pen.globalAlpha = scene.selected && scene.selected.job !== operation.job ? 0.45 : 1;
  fill(pen, "#8a2f6e", maintenance, y, xOf(scene, operation.maintenanceEnd ?? operation.times[0]) - maintenance, height);
  fill(pen, "#7b8794", setup, y + 0.35 * height, ready - setup, 0.3 * height);
  fill(pen, scene.byLateness ? (order.late ? "#f6b3a6" : "#b5d3ee") : product, x, y, shown, height);
  fill(pen, LATE, x, y + height - 4, order.late ? shown : 0, 4);
  fill(pen, INK, x, y, scene.fixed.has(operation) ? shown : 0, 3);
  const pause = width > 30 && scene.board.machines[operation.machine].down.find(([from, to]) => xOf(scene, from) < x + 60 && to > operation.times[3] && to < operation.times[4]);
  const begin = Math.max(pause ? xOf(scene, pause[1]) : x, scene.left) + 4;
  const room = Math.min(x + width, scene.width) - begin - 3;
  const two = height > 40 && room > 20 && order.family && pen.measureText(order.family).width <= room;
  if (label(pen, operation.job, begin, y + height / 2 - (two ? 8 : 0), room)) {
    label(pen, two ? order.family : "", begin, y + height / 2 + 8, room, "#323f4b");
  } else if (width >= 15 && x >= scene.left) {
    pen.save();
    pen.translate(x + shown / 2, y + height - 7);
    pen.rotate(-Math.PI / 2);
    label(pen, operation.job, 0, 0, height - 10);
    pen.restore();
  }
  pen.globalAlpha = 1;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Scene} scene
 * @param {number} row
 * @param {number} from
 * @param {number} to
 */
function downtime(pen, scene, row, from, to) {
  const x = Math.max(scene.left, xOf(scene, from));
  const width = Math.min(scene.width, xOf(scene, to)) - x;
  if (width > 0) {
    fill(pen, "#d9dee4", x, TOP + row * scene.rowHeight + 1, width, scene.rowHeight - 2);
    label(pen, "down", x + width / 2 - 15, TOP + (row + 0.5) * scene.rowHeight, width - 8, SOFT);
  }
}

/**
 * An order's operations, lot by lot and step by step.
 *
 * @param {import("./api.js").Board} board
 * @param {string | undefined} id
 */
export const routeOf = (board, id) => board.operations.filter(({ job }) => job === id).sort((a, b) => (a.lot ?? 1) - (b.lot ?? 1) || a.step - b.step);

/**
 * The selected order's route, and its due date.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Scene} scene
 * @param {number} bottom
 */
function selection(pen, scene, bottom) {
  const route = routeOf(scene.board, scene.selected?.job);
  pen.strokeStyle = INK;
  route.forEach((operation, index) => {
    const box = boxOf(scene, operation);
    pen.lineWidth = operation === scene.selected ? 2.5 : 1;
    pen.strokeRect(box.x, box.y, box.width, box.height);
    if (index > 0 && route[index - 1].lot === operation.lot) {
      const before = boxOf(scene, route[index - 1]);
      pen.lineWidth = 1;
      pen.beginPath();
      pen.moveTo(before.x + before.width, before.y + before.height / 2);
      pen.lineTo(box.x, box.y + box.height / 2);
      pen.stroke();
    }
  });
  const due = scene.selected && scene.orders.get(scene.selected.job)?.due;
  if (typeof due === "number") {
    const x = xOf(scene, due);
    marker(pen, Math.max(scene.left + 44, Math.min(scene.width, x)), x > scene.width ? "due →" : x < scene.left + 44 ? "← due" : "due", LATE, x > scene.width || x < scene.left + 44 ? 43 : bottom);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {string} text
 * @param {string} colour
 * @param {number} bottom
 */
function marker(pen, x, text, colour, bottom) {
  if (text) {
    fill(pen, colour, x - 1, 26, 2, bottom - 26);
    const width = pen.measureText(text).width + 8;
    fill(pen, colour, x - width, 26, width, 17);
    label(pen, text, x - width + 4, 35, width, "#fff");
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Scene} scene
 * @param {number} bottom
 */
function names(pen, scene, bottom) {
  fill(pen, "#fff", 0, 0, scene.left, bottom);
  fill(pen, "#c5ced8", scene.left - 1, 0, 1, bottom);
  scene.board.machines.forEach(({ name, load }, row) => {
    const y = TOP + (row + 0.5) * scene.rowHeight;
    const tall = scene.rowHeight >= 36;
    let text = name.slice(0, 30);
    pen.font = `600 ${FONT}`;
    while (text.length > 2 && !label(pen, text, 10, y - (tall ? 8 : 0), scene.left - (tall ? 14 : 46))) {
      text = `${text.slice(0, -2)}…`;
    }
    label(pen, text.length <= 2 ? text : "", 10, y - (tall ? 8 : 0), scene.left);
    pen.font = FONT;
    label(pen, `${Math.round(100 * load)}%${tall ? " busy" : ""}`, tall ? 10 : scene.left - 36, y + (tall ? 8 : 0), 80, SOFT);
  });
}
