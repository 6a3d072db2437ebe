import { element } from "./dom.js";

const KEY_OF_INPUT_METHOD = 229;

/**
 * The input element that lies over the field being edited: see TextEdit in src/ui/context.hpp.
 * @param {HTMLCanvasElement} canvas
 * @param {() => Engine} engine
 * @param {() => void} focusControl Gives the focus to the mirror of the edited field.
 * @returns {Pick<Browser, "placeTextInput" | "showTextInput" | "caretOfTextInput" | "underlineTextInput"
 *   | "hideTextInput">}
 */
export function textInput(canvas, engine, focusControl) {
  const line = element("text-input", HTMLInputElement);
  const lines = element("text-area", HTMLTextAreaElement);
  // An input cannot mark a part of its text, so an invisible copy with the mark lies over it.
  const underlined = element("text-underline", HTMLDivElement);
  /** @type {HTMLElement[]} */
  const both = [line, lines];
  /** @type {HTMLInputElement | HTMLTextAreaElement} */
  let input = line;
  let isEditing = false;
  let original = "";

  /** @param {number} from @param {number} [to] */
  const bytesOfInput = (from, to) => new TextDecoder().decode(new TextEncoder().encode(input.value).slice(from, to));
  const followScroll = () => (underlined.scrollLeft = line.scrollLeft);
  line.addEventListener("scroll", followScroll);

  /** @param {string} text */
  function finish(text) {
    if (!isEditing) return;
    isEditing = false;
    engine().textTyped(text, true);
  }

  /** @param {KeyboardEvent} event */
  function finishByKey(event) {
    // Safari ends a composition before the key that ended it, which then has only this code.
    const isComposing = event.isComposing || event.keyCode === KEY_OF_INPUT_METHOD;
    if (isComposing || !["Enter", "Escape", "Tab"].includes(event.key)) return;
    if (event.key === "Enter" && input === lines) return;
    if (event.key !== "Tab") event.preventDefault();
    // Several lines are too much work to lose by one key.
    finish(event.key === "Escape" && input === line ? original : input.value);
    if (event.key === "Tab") focusControl();
  }

  for (const each of both) {
    each.addEventListener("input", () => engine().textTyped(input.value, false));
    each.addEventListener("blur", () => finish(input.value));
    each.addEventListener("keydown", finishByKey);
  }

  return {
    placeTextInput(x, y, width, height, isDark) {
      const place = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
      const colorScheme = isDark ? "dark" : "light";
      for (const each of [...both, underlined]) Object.assign(each.style, place, { colorScheme });
    },
    showTextInput(label, text, isNumeric, takesSigns, hasLines, caret) {
      input = hasLines ? lines : line;
      Object.assign(input, { ariaLabel: label, value: text, hidden: false });
      // An iPhone's keypad for numbers has neither a minus nor a colon.
      input.inputMode = isNumeric && !takesSigns ? "decimal" : "text";
      input.style.textAlign = isNumeric ? "center" : "left";
      original = text;
      isEditing = true;
      input.focus({ preventScroll: true });
      if (caret >= 0) input.selectionStart = input.selectionEnd = bytesOfInput(0, caret).length;
      else if (!hasLines) input.select();
    },
    caretOfTextInput: () => new TextEncoder().encode(input.value.slice(0, input.selectionEnd ?? 0)).length,
    underlineTextInput(from, to) {
      underlined.hidden = from === to;
      if (underlined.hidden) return;
      const mark = Object.assign(document.createElement("u"), { textContent: bytesOfInput(from, to) });
      underlined.replaceChildren(bytesOfInput(0, from), mark, bytesOfInput(to));
      followScroll();
    },
    hideTextInput() {
      isEditing = false;
      if (document.activeElement === input) canvas.focus({ preventScroll: true });
      input.hidden = underlined.hidden = true;
    },
  };
}
