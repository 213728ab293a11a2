// Finds a number or a word in one file of a report.
"use strict";

const mostHitsShown = 10;

/**
 * A message or transaction that holds what was looked for.
 * @typedef {object} Hit
 * @property {HTMLElement} part
 * @property {string} number the number inside it that fits, or "" if its own does
 */

/** @type {WeakMap<Element, string>} */
const foldedTexts = new WeakMap();

/**
 * Returns an element's text in lower case. It is kept, since a list of numbers can have megabytes.
 * @param {Element} holder
 * @returns {string}
 */
function folded(holder) {
  const text = foldedTexts.get(holder) ?? (holder.textContent ?? "").toLowerCase();
  foldedTexts.set(holder, text);
  return text;
}

/**
 * @param {HTMLElement} file
 * @param {string} query in lower case
 * @returns {Hit[]}
 */
function findHits(file, query) {
  return all(".part", file).flatMap((part) => {
    if (part.dataset.number?.toLowerCase().includes(query)) return [{ part, number: "" }];
    const list = all("dd", part).find((numbers) => folded(numbers).includes(query));
    if (!list) return [];
    const text = list.textContent ?? "", at = folded(list).indexOf(query), end = text.indexOf(", ", at + query.length);
    return [{ part, number: text.slice(text.lastIndexOf(" ", at) + 1, end < 0 ? text.length : end) }];
  });
}

/**
 * Tells whether a finding concerns a hit: it lies in it, or in a head that the hit shares with others.
 * @param {HTMLElement} finding
 * @param {Hit} hit
 * @returns {boolean}
 */
function concerns(finding, { part, number }) {
  const { message, number: itsNumber } = finding.dataset;
  if (message !== part.dataset.message) return message === "0";
  const isWholeMessage = number === "" && !part.classList.contains("inner");
  return isWholeMessage || itsNumber === "" || itsNumber === part.dataset.number;
}

/**
 * Looks for a text in a file, and lists above its findings where it stands.
 * @param {HTMLElement} file
 * @param {string} query in lower case; "" fits everything
 * @returns {{ found: boolean, fits: (finding: HTMLElement) => boolean }}
 */
function searchFile(file, query) {
  const hits = query === "" ? [] : findHits(file, query);
  showHits(one(".hits", file), hits);
  if (query === "" || all(":scope > summary :is(h2, data)", file).some((name) => folded(name).includes(query))) {
    return { found: true, fits: () => true };
  }
  /** @param {HTMLElement} finding */
  const holdsQuery = (finding) => all(".where b, .sentence, .excerpt", finding).some((text) => folded(text).includes(query));
  return { found: hits.length > 0, fits: (finding) => holdsQuery(finding) || hits.some((hit) => concerns(finding, hit)) };
}

/**
 * @param {HTMLElement} list
 * @param {Hit[]} hits
 */
function showHits(list, hits) {
  const rows = hits.slice(0, mostHitsShown).map(({ part, number }) => {
    const place = [...one("p", part).childNodes].map((node) => node.cloneNode(true));
    return element("li", `${say("found")}: `, ...(number ? [element("b", number), " · "] : []), ...place);
  });
  if (hits.length > rows.length) rows.push(element("li", say("more-found", hits.length - rows.length)));
  list.replaceChildren(...rows);
}
