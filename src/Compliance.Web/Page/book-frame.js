// A book's HTML in a frame that runs no script. Its styles go in through the CSSOM, so the page's policy need allow no inline style.

/** A book is laid out for a wider page than the panel. */
const BOOK_WIDTH = 700;

/**
 * @param {HTMLIFrameElement} frame Of blank.html.
 * @param {string} html
 * @param {string} [moreStyles]
 */
export async function showInFrame(frame, html, moreStyles = "") {
  const isLoaded = frame.contentDocument?.URL === frame.src && frame.contentDocument.readyState === "complete";
  if (!isLoaded) await new Promise(loaded => frame.addEventListener("load", loaded, { once: true }));
  const view = /** @type {Window & typeof globalThis} */ (frame.contentWindow);

  // A book escapes every < and " of users' text, so these patterns meet only its own markup.
  const [, language, styles, body] = /<html lang="(\w+)">.*?<style>(.*?)<\/style>.*?<body>(.*)<\/body>/s.exec(html) ?? [];
  const parsed = new DOMParser().parseFromString(body.replace(/<[^>]*>/g, tag => tag.replace(' style="', ' data-style="')), "text/html");
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(`${styles} body { zoom: ${Math.min(0.9, frame.clientWidth / BOOK_WIDTH)} } main { flex: 1; padding: 1rem 2rem } ${moreStyles}`);
  const top = view.scrollY;
  view.document.documentElement.lang = language;
  view.document.adoptedStyleSheets = [sheet];
  view.document.body.replaceChildren(...parsed.body.childNodes);
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (view.document.querySelectorAll("[data-style]"))) element.style.cssText = element.dataset.style ?? "";
  view.scrollTo(0, top);

  // Files dropped on the frame belong to the page; left alone, the browser would open them in its place.
  view.document.ondragover = view.document.ondrop = event => {
    event.preventDefault();
    window.dispatchEvent(new DragEvent(event.type, { dataTransfer: event.dataTransfer }));
  };
}
