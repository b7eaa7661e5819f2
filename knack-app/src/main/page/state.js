/**
 * All that the user has done, kept in the browser so that a reload loses nothing.
 *
 * @typedef {object} State
 * @property {import("./api.js").Upload | null} file
 * @property {Record<string, string | boolean>} options by the command line's names
 * @property {Record<string, string>} roles the columns that the user has corrected
 * @property {import("./api.js").Fit | null} fit
 * @property {string[][]} fixed
 * @property {string} limit
 * @property {string | null} running the id of the solve that is being watched
 * @property {import("./api.js").Plan | null} solved
 * @property {import("./api.js").Plan | null} plan the solved one, or the user's change of it
 */

/** @type {State} */
export const state = {
  file: null, options: {}, roles: {}, fit: null, fixed: [], limit: "10", running: null, solved: null, plan: null,
};

/** @type {Promise<IDBDatabase | null>} A browser that refuses storage still gets a working page. */
const database = new Promise((resolve) => {
  const opening = indexedDB.open("knack", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("page");
  opening.onsuccess = () => resolve(opening.result);
  opening.onerror = () => resolve(null);
});

export async function save() {
  const writing = (await database)?.transaction("page", "readwrite");
  writing?.objectStore("page").put(state, "state");
  writing?.commit();
}

export async function load() {
  const reading = (await database)?.transaction("page").objectStore("page").get("state");
  if (reading) {
    await new Promise((resolve) => (reading.onsuccess = reading.onerror = resolve));
    Object.assign(state, reading.result);
  }
}

/** The problem as the API takes it. */
export function request() {
  /** @type {Record<string, string | boolean | string[]>} */
  const options = Object.fromEntries(Object.entries(state.options).filter(([, value]) => value));
  options.column = Object.entries(state.roles).map(([number, role]) => `${role}=#${number}`);
  if (state.fixed.some((opening) => opening.length > 0)) {
    options.fixed = state.fixed.map((opening) => opening.map((id) => id.replaceAll(",", "\\,")).join(","));
  }
  if (!state.fit) {
    delete options["times-are-current"];
    return { file: state.file, options };
  }
  options["effects-from"] = "fit";
  return { file: state.file, options, attachments: [{ name: "fit", text: JSON.stringify(state.fit) }] };
}
