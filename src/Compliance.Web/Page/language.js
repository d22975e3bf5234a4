/** The page's language, which the document itself remembers. */
export function language() {
  return document.documentElement.lang;
}

/**
 * @param {string} japanese
 * @param {string} english
 */
export function say(japanese, english) {
  return language() === "ja" ? japanese : english;
}
