// Invisible HTML elements over the canvas, one for each control and paragraph. Screen readers read
// them, and the browser's own Tab order moves through them, so the page never traps the keyboard.
import { element } from "./dom.js";

/** @type {Record<MirrorItem["role"], (item: MirrorItem) => Record<string, string>>} */
const ATTRIBUTES = {
  button: ({ label, value }) => ({ role: "button", "aria-label": value ? `${label}: ${value}` : label }),
  field: ({ label, value }) => ({ role: "button", "aria-label": `${label}: ${value || "empty"}. Edit` }),
  option: ({ value }) => ({ role: "button", "aria-pressed": String(value === "on") }),
  switch: ({ value }) => ({ role: "switch", "aria-checked": String(value === "on") }),
  slider: ({ value }) => ({ role: "slider", "aria-valuenow": value, "aria-valuetext": value }),
  picture: () => ({ role: "application" }),
  heading: () => ({ role: "heading", "aria-level": "2" }),
  text: () => ({}),
};

/** @param {HTMLElement} node @param {string} text */
function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** @param {HTMLElement} node @param {MirrorItem} item */
function describe(node, item) {
  const control = { tabindex: "0", "aria-label": item.label, "aria-disabled": String(!item.enabled) };
  const attributes = { ...(item.id ? control : {}), ...ATTRIBUTES[item.role](item) };
  for (const [name, value] of Object.entries(attributes)) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  if (!item.id) setText(node, item.label);
  const [width, height] = [item.width, item.height].map((size) => Math.max(1, size));
  node.style.cssText = `left:${item.x}px;top:${item.y}px;width:${width}px;height:${height}px`;
}

/** @param {() => Engine} engine */
export function accessibleMirror(engine) {
  const canvas = element("canvas", HTMLCanvasElement);
  const container = element("mirror", HTMLDivElement);
  /** @type {Map<string, HTMLElement>} */
  let nodes = new Map();
  let shown = "";
  let focusedId = 0;
  let isRefreshing = false;

  /** @param {MirrorItem} item */
  function create(item) {
    const node = document.createElement("div");
    if (!item.id) return node;
    node.addEventListener("focus", () => isRefreshing || engine().focusWidget(item.id, false));
    node.addEventListener("click", () => engine().focusWidget(item.id, true));
    return node;
  }

  /** @param {MirrorItem[]} items */
  function reconcile(items) {
    const previous = nodes;
    nodes = new Map();
    items.forEach((item, index) => {
      const key = item.id ? String(item.id) : `${item.role} ${index}`;
      const node = previous.get(key) ?? create(item);
      previous.delete(key);
      describe(node, item);
      if (!nodes.has(key)) nodes.set(key, node);
    });
    for (const stale of previous.values()) stale.remove();
    [...nodes.values()].forEach((node, index) => {
      if (container.children[index] !== node) container.insertBefore(node, container.children[index]);
    });
  }

  const focusCurrentControl = () => (nodes.get(String(focusedId)) ?? canvas).focus({ preventScroll: true });

  function refresh() {
    const text = engine().mirror();
    if (text === shown) return;
    shown = text;
    /** @type {Mirror} */
    const mirror = JSON.parse(text);
    const hadFocus = container.contains(document.activeElement);
    isRefreshing = true;
    reconcile(mirror.items);
    focusedId = mirror.focused;
    if (hadFocus) focusCurrentControl();
    isRefreshing = false;
    setText(element("summary", HTMLParagraphElement), mirror.summary);
    setText(element("notices", HTMLParagraphElement), mirror.notices.join(" "));
  }

  // After a click, Tab goes on from the control that was clicked.
  addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "Tab" || !shown) return;
      refresh();
      if (document.activeElement === canvas) focusCurrentControl();
    },
    { capture: true },
  );
  return { refresh, focusCurrentControl };
}
