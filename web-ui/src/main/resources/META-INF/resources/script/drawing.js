// What the elements that draw have in common.

/**
 * A colour of the style sheet, so that drawings follow light and dark.
 * @param {string} name
 */
export function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/**
 * An element whose content is text, never markup: names come from the air.
 * @param {string} text
 * @param {string} [className]
 */
export function plainText(text, className = '') {
  return Object.assign(document.createElement('span'), { textContent: text, className });
}

/**
 * Clears a canvas and makes it sharp at this size.
 * @param {HTMLCanvasElement} canvas
 * @param {number} width
 * @param {number} height
 */
export function penFor(canvas, width, height) {
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = '11px system-ui, sans-serif';
  return pen;
}
