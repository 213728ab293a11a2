// Brings a report to life: the saved one at once, and each that the workplace fetches.
"use strict";

/** @param {Partial<Choice>} choice the filters to start with */
function startReport(choice) {
  const filters = one("#filters");
  if (all(".file").length === 1) one(".file").toggleAttribute("open", true);
  all(".sentence, .note > p:last-child, .about > :first-child").forEach(keepNumbersWhole);
  fillFilters(choice);
  applyFilters();
  filters.addEventListener("input", applyFilters);
  filters.addEventListener("submit", (event) => event.preventDefault());
  filters.addEventListener("reset", () => {
    filterField("search").focus(); // the button is about to vanish
    setTimeout(applyFilters); // the fields change only after this event
  });
  one("#print").addEventListener("click", () => print());
  one("#save").addEventListener("click", saveReport);
}

/**
 * A browser would break a line at any dash of a date or of a document's number.
 * @param {HTMLElement} sentence
 */
function keepNumbersWhole(sentence) {
  const pieces = (sentence.textContent ?? "").split(/(\b\w{1,12}(?:-\d{1,12}){1,3}\b)/);
  if (pieces.length > 1) sentence.replaceChildren(...pieces.map((piece, i) => i % 2 === 1 ? Object.assign(element("span", piece), { className: "whole" }) : piece));
}

/**
 * Unfolds the target of a link before the browser goes there, and lets the keyboard go on from it.
 * @param {string} fragment such as #f1-2
 */
function reveal(fragment) {
  const target = document.getElementById(fragment.slice(1));
  if (!target) return;
  if (target.closest("[hidden]")) {
    /** @type {HTMLFormElement} */ (one("#filters")).reset();
    applyFilters();
  }
  for (let fold = target.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
}

document.documentElement.classList.add("scripts");
document.addEventListener("click", ({ target }) => {
  if (target instanceof Element) reveal(target.closest('a[href^="#"]')?.getAttribute("href") ?? "");
});
addEventListener("beforeprint", () => stampDate(document));
if (document.getElementById("filters")) {
  startReport({});
  reveal(location.hash);
}
