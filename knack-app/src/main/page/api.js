/**
 * The server's JSON API.
 *
 * @typedef {{name: string, text?: string, base64?: string}} Upload
 * @typedef {string[][]} Cells a header and its rows
 * @typedef {{name: string, role: string | null, certainty: string, reason: string, sample: string[]}} Column
 * @typedef {{summary?: Record<string, string>, notes?: string[], curve?: string | null, error?: string, messages?: {code: string, severity: string, text: string}[],
 *   sheets: string[], columns: Column[], cells: Cells}} Reading
 * @typedef {{sequences: string[][], steps?: number[][], lots?: number[][], maintenance?: number[][], people?: object[][], tools?: object[][]}} Solution
 * @typedef {{job: string, step: number, lot?: number, quantity?: number, machine: number, times: number[], able: number[], maintenanceEnd?: number, with?: string}} Operation its times are
 *   the beginnings of its maintenance and setup, the setup's end, its start and its end
 * @typedef {{id: string, family: string, due: number | null, promised: string, dueText: string, late: string, why: string,
 *   delay?: number, lots?: number, deadlineText?: string, missed?: string,
 *   more: Record<string, string>}} Order
 * @typedef {{shop: string, horizon: number, unitSeconds: number, fixed: string[][], clock: number[][], orders: Order[],
 *   operations: Operation[], machines: {name: string, load: number, down: number[][]}[]}} Board
 * @typedef {{objective: number, title: string, figures: Record<string, string>}} Brief
 * @typedef {{id?: string, result: {objective: number, reason: string, guesses: string[]} & Solution,
 *   view: {objective: string, value: string, verdict: string, standing: string, title: string, board: Board,
 *   figures: Record<string, string>, lines: Record<string, string>}}} Plan
 * @typedef {{done: boolean, seconds?: number, best?: Plan}} Status
 * @typedef {{series: {machine: string | null, product: string | null, verdict: string}[], upkeep: {machine: string | null, product?: null, verdict: string}[]}} Fit
 */

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 */
async function send(method, path, body) {
  try {
    const headers = { "Content-Type": "application/json" };
    return await fetch(path, body ? { method, headers, body: JSON.stringify(body) } : { method });
  } catch {
    throw new Error("The server does not answer; start it again with knack serve. Your work here is kept.");
  }
}

/**
 * Throws the server's own message if it refuses.
 *
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 */
export async function call(method, path, body) {
  const response = await send(method, path, body);
  if (!response.ok) {
    throw new Error((await response.json()).error);
  }
  return response;
}

/**
 * A refusal comes back as part of the reading, beside the columns that may be its cause.
 *
 * @param {object} request
 * @returns {Promise<Reading>}
 */
export async function read(request) {
  return { sheets: [], columns: [], cells: [], ...(await (await send("POST", "api/read", request)).json()) };
}

/**
 * @param {File} file
 * @returns {Promise<Upload>}
 */
export function upload(file) {
  return new Promise((resolve, reject) => {
    if (file.size > 14e6) {
      throw new Error("The file is past the page's limit of 14 MB; use the command line.");
    }
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).replace(/^data:.*base64,|^data:$/, "") });
    reader.onerror = () => reject(new Error("The file could not be read; choose it again."));
    reader.readAsDataURL(file);
  });
}
