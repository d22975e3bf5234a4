// The browser's storage may be full or switched off; the page then works on without it.

/**
 * @param {"sessionStorage" | "localStorage"} shelf
 * @param {string} key
 * @returns {any} Null if there is none.
 */
export function recall(shelf, key) {
  try {
    return JSON.parse(window[shelf].getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {"sessionStorage" | "localStorage"} shelf
 * @param {string} key
 * @param {unknown} value
 * @returns {boolean} Whether it is kept.
 */
export function keep(shelf, key, value) {
  try {
    window[shelf].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
