// Dates what a report shows, and saves it as a page of its own.
"use strict";

/** What speaks of all files, and so must not go to a single partner. */
const aboutAllFiles = ".totals, #questions, #by-rule, .to-questions";

/**
 * Gives a printout or a saved copy the time at which it was made. A saved copy keeps its own.
 * @param {ParentNode} page
 */
function stampDate(page) {
  const now = new Date().toLocaleString(document.documentElement.lang, { dateStyle: "long", timeStyle: "short" });
  for (const date of all("#date:not(.kept)", page)) date.textContent = say("issued", now);
}

function saveReport() {
  const copy = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  /** @param {string} selector */
  const remove = (selector) => all(selector, copy).forEach((part) => part.remove());
  const report = one("#report", copy), selection = one("#selection").textContent;
  remove(".live");
  stampDate(copy);
  one("#date", copy).classList.add("kept");
  if (selection) {
    remove(`${aboutAllFiles}, :is(.file, .finding, .open-points, #files li, #clean)[hidden], #files li:has([href="#clean"])`);
    const kept = new Set(all(".finding", copy).map((finding) => `${finding.id}-at`));
    all(".note", copy).filter((note) => !kept.has(note.id)).forEach((note) => note.remove());
    one("h1", report).textContent = selection.slice(0, selection.lastIndexOf(" · "));
    one(".summary", report).className = "summary";
  }
  remove("#filters option, .hits li");
  one("#selection", copy).textContent = "";
  one("title", copy).textContent = `${one(".kicker", report).textContent}: ${one("h1", report).textContent}`;
  for (const marked of [copy, one("body", copy), report]) marked.removeAttribute("class");

  const name = [say("report"), currentChoice().partner].filter(Boolean).join("-");
  download(new Blob(["<!doctype html>\n", copy.outerHTML], { type: "text/html" }), `${name}.html`);
}
