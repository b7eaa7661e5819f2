// What a move on the chart means for the sequences.
import { entry } from "./state.js";

/**
 * @typedef {import("./api.js").Operation} Operation
 * @typedef {import("./paint.js").Scene} Scene
 */

/**
 * Each sequence as operations; a flow shop's has one for each job.
 *
 * @param {Scene} scene
 * @param {import("./api.js").Solution} solution
 */
function linesOf(scene, solution) {
  const firsts = new Map(scene.board.operations.filter(({ step }) => step === 1).map((operation) => [operation.job, operation]));
  return scene.board.shop === "flow" ? [solution.sequences[0].flatMap((job) => firsts.get(job) ?? [])] : scene.rows;
}

/**
 * Throws the reason where the move is plainly impossible, and gives null where it changes nothing.
 *
 * @param {Scene} scene
 * @param {import("./api.js").Solution} solution
 * @param {import("./chart.js").Move} move
 * @returns {import("./api.js").Solution | null}
 */
export function afterMove(scene, solution, { operation, machine, before }) {
  const { machines, shop } = scene.board;
  if (!operation.able.includes(machine)) {
    throw new Error(`${machines[machine].name} cannot do this step of ${operation.job}; it runs on ${operation.able.map((own) => machines[own].name).join(" or ")}.`);
  }
  const row = scene.rows[machine];
  if (row.includes(operation) && (row[row.indexOf(operation) + 1] ?? null) === before) {
    return null;
  }
  const held = [operation, before].find((own) => own && scene.fixed.has(own));
  if (held) {
    throw new Error(`${held.job} is fixed or running, so nothing can pass it and it cannot move.`);
  }
  /** @type {(one: Operation, other: Operation | null) => boolean} */
  const same = (one, other) => (shop === "flow" ? one.job === other?.job : one === other);
  const lines = linesOf(scene, solution).map((line) => line.filter((own) => !same(own, operation)));
  const line = lines[shop === "flow" ? 0 : machine];
  line.splice(before ? line.findIndex((own) => same(own, before)) : line.length, 0, operation);
  return {
    sequences: lines.map((own) => own.map(({ job }) => job)),
    steps: solution.steps && lines.map((own) => own.map(({ step }) => step)),
    lots: solution.lots && lines.map((own) => own.map(({ lot }) => lot ?? 1)),
    // Maintenance keeps its places, as far as a machine still has work after them.
    maintenance: solution.maintenance?.map((places, index) => places.filter((place) => place < (shop === "flow" ? scene.rows : lines)[index].length)),
  };
}

/**
 * Fixes a machine's work up to this operation, or frees it from there on.
 *
 * @param {Scene} scene
 * @param {import("./api.js").Solution} solution
 * @param {Operation} operation
 */
export function fixedAfterToggle(scene, solution, operation) {
  const { shop, fixed } = scene.board;
  return linesOf(scene, solution).map((line, index) => {
    const place = line.findIndex((own) => (shop === "flow" ? own.job === operation.job : own === operation));
    const count = place < 0 ? fixed[index]?.length ?? 0 : place + (scene.fixed.has(operation) ? 0 : 1);
    return line.slice(0, count).map(({ job, step, lot }) => entry(job) + (shop === "job" ? `/${step}` : "") + (solution.lots ? `#${lot}` : ""));
  });
}
