import { element } from "./dom.js";

/**
 * The input element that lies over the field being edited: see TextEdit in src/ui/context.hpp.
 * @param {HTMLCanvasElement} canvas
 * @param {() => Engine} engine
 * @param {() => void} focusControl Gives the focus to the mirror of the edited field.
 * @returns {Pick<Browser, "placeTextInput" | "showTextInput" | "hideTextInput">}
 */
export function textInput(canvas, engine, focusControl) {
  const input = element("text-input", HTMLInputElement);
  let isEditing = false;
  let original = "";

  /** @param {string} text */
  function finish(text) {
    if (!isEditing) return;
    isEditing = false;
    engine().textTyped(text, true);
  }

  input.addEventListener("input", () => engine().textTyped(input.value, false));
  input.addEventListener("blur", () => finish(input.value));
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || !["Enter", "Escape", "Tab"].includes(event.key)) return;
    if (event.key !== "Tab") event.preventDefault();
    finish(event.key === "Escape" ? original : input.value);
    if (event.key === "Tab") focusControl();
  });

  return {
    placeTextInput(x, y, width, height, isDark) {
      const place = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
      Object.assign(input.style, place, { colorScheme: isDark ? "dark" : "light" });
    },
    showTextInput(label, text, isNumeric) {
      Object.assign(input, { ariaLabel: label, value: text, hidden: false });
      input.inputMode = isNumeric ? "decimal" : "text";
      input.style.textAlign = isNumeric ? "center" : "left";
      original = text;
      isEditing = true;
      input.focus({ preventScroll: true });
      input.select();
    },
    hideTextInput() {
      isEditing = false;
      if (document.activeElement === input) canvas.focus({ preventScroll: true });
      input.hidden = true;
    },
  };
}
