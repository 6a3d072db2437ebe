/** Sets the text that the built-in font lacks, in the system's fonts. */
export function typesetter() {
  /** @type {CanvasRenderingContext2D | null} */
  let made = null;

  /** @param {number} size @param {boolean} isBold @param {[number, number]} [area] */
  function pen(size, isBold, area) {
    made ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
    if (!made) throw new Error("the browser gives no canvas for text");
    if (area) [made.canvas.width, made.canvas.height] = area; // Which also clears it.
    made.font = `${isBold ? 600 : 400} ${size}px Inter, system-ui, sans-serif`;
    return made;
  }

  /** @type {Pick<Browser, "textWidth" | "textPixels">} */
  const services = {
    textWidth: (text, size, isBold) => pen(size, isBold).measureText(text).width,
    textPixels(text, size, isBold, isRightToLeft, colour, width, height, left, baseline) {
      const context = pen(size, isBold, [width, height]);
      context.direction = isRightToLeft ? "rtl" : "ltr";
      context.textAlign = "left";
      context.fillStyle = `rgb(${colour & 255} ${(colour >> 8) & 255} ${(colour >> 16) & 255})`;
      context.fillText(text, left, baseline);
      return context.getImageData(0, 0, width, height).data;
    },
  };
  return services;
}
