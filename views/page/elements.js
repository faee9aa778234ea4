// Text reaches the page only as text nodes, so a program can never become markup.

/** @typedef {Record<string, string | number>} Attributes */
/** @typedef {Node | string} Child */

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {Element} T
 * @param {T} made
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function furnish(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function shape(tag, attributes, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {() => void} act
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function button(act, attributes, ...children) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", act);
  return made;
}

/**
 * @param {string} text
 * @param {() => void} act
 */
export function link(text, act) {
  return button(act, { class: "link", "data-key": text }, text);
}

/**
 * A box that scrolls, also by keyboard.
 * @param {string} label
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function panel(label, attributes, ...children) {
  const all = { role: "group", tabindex: 0, "aria-label": label, ...attributes, class: `panel ${attributes.class ?? ""}` };
  return element("div", all, ...children);
}

/**
 * A panel of many items, which have the attribute data-item. Tab reaches one of them, and the arrow
 * keys move among them.
 * @param {string} label
 * @param {Attributes} attributes
 */
export function itemPanel(label, attributes) {
  const made = panel(label, attributes);
  made.addEventListener("keydown", (event) => {
    const items = /** @type {HTMLElement[]} */ ([...made.querySelectorAll("[data-item]")]);
    const at = items.indexOf(/** @type {HTMLElement} */ (event.target));
    // In a column, left and right still go through the steps.
    if (made.hasAttribute("data-column") && (event.key === "ArrowLeft" || event.key === "ArrowRight")) return;
    const moves = { ArrowLeft: at - 1, ArrowUp: at - 1, ArrowRight: at + 1, ArrowDown: at + 1, Home: 0, End: items.length - 1 };
    if (at < 0 || hasModifier(event) || !(event.key in moves)) return;
    event.preventDefault();
    items[moves[/** @type {keyof moves} */ (event.key)]]?.focus();
  });
  return made;
}

/**
 * Makes an element, of HTML or of SVG, an item of such a panel.
 * @template {HTMLElement | SVGElement} T
 * @param {T} made
 * @param {string} key finds it again when it has been redrawn
 * @param {() => void} act
 */
export function item(made, key, act) {
  furnish(made, { role: "button", tabindex: -1, "data-item": "", "data-key": key }, []);
  made.addEventListener("click", act);
  onActivate(made, act);
  return made;
}

/**
 * For Enter and the space bar.
 * @param {HTMLElement | SVGElement} target
 * @param {() => void} act
 */
export function onActivate(target, act) {
  /** @type {HTMLElement} */ (target).addEventListener("keydown", (event) => {
    if (event.target !== target || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    act();
  });
}

/** @param {KeyboardEvent} event */
export function hasModifier(event) {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

/**
 * Replaces what the container holds. If that had the focus, the element with the same data-key gets
 * it, or else the nearest one around that can.
 * @param {Element} container
 * @param {Child[]} children
 */
export function fill(container, ...children) {
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  const heldFocus = container.contains(focused);
  container.replaceChildren(...children);
  const stop = container.querySelector('[data-item][aria-current="true"]') ?? container.querySelector("[data-item]");
  stop?.setAttribute("tabindex", "0");
  if (!heldFocus || document.activeElement === focused) return;
  const twin = focused.isConnected ? focused : container.querySelector(`[data-key="${CSS.escape(focused.dataset.key ?? "")}"]`);
  /** @type {HTMLElement | null} */ (twin ?? container.closest("[tabindex]"))?.focus({ preventScroll: true });
}

/**
 * Scrolls the panel, and never the whole page, until the start of the target shows.
 * @param {Element} frame
 * @param {Element | null | undefined} target
 */
export function reveal(frame, target) {
  const outer = frame.getBoundingClientRect();
  const box = target?.getClientRects()[0] ?? outer;
  const margin = frame.querySelector("thead")?.clientHeight ?? 0;
  if (box.top < outer.top + margin || box.bottom > outer.top + frame.clientHeight) {
    frame.scrollTop += box.top - outer.top - Math.max(margin, (frame.clientHeight - box.height) / 2);
  }
  if (box.left < outer.left || Math.min(box.right, box.left + 80) > outer.right) {
    frame.scrollLeft += box.left - outer.left - outer.width / 3;
  }
}
