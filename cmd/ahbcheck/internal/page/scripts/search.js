// Finds a number or a word in one file of a report.
"use strict";

const mostHitsShown = 10;

/**
 * A message or transaction that holds what was looked for.
 * @typedef {object} Hit
 * @property {HTMLElement} part
 * @property {string} number the number inside it that fits, or "" if its own does
 * @property {boolean} isExact says that the query is the whole number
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
 * @returns {Hit[]} the exact ones first
 */
function findHits(file, query) {
  const hits = all(".part", file).flatMap((part) => hitIn(part, query, true) ?? hitIn(part, query, false) ?? []);
  return hits.sort((a, b) => Number(b.isExact) - Number(a.isExact));
}

/**
 * @param {HTMLElement} part
 * @param {string} query in lower case
 * @param {boolean} isExact
 * @returns {Hit | undefined}
 */
function hitIn(part, query, isExact) {
  /** @param {string} numbers with commas between them */
  const placeIn = (numbers) => isExact ? `, ${numbers}, `.indexOf(`, ${query}, `) : numbers.indexOf(query);
  if (placeIn(part.dataset.number?.toLowerCase() ?? "") >= 0) return { part, number: "", isExact };
  for (const list of all("dd", part)) {
    const at = placeIn(folded(list));
    if (at < 0) continue;
    const text = list.textContent ?? "", end = text.indexOf(", ", at + query.length);
    return { part, number: text.slice(text.lastIndexOf(" ", at) + 1, end < 0 ? text.length : end), isExact };
  }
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
 * @returns {{ found: boolean, isExact: boolean, fits: (finding: HTMLElement) => boolean }}
 */
function searchFile(file, query) {
  const hits = query === "" ? [] : findHits(file, query);
  showHits(one(".hits", file), hits);
  const exact = hits.filter((hit) => hit.isExact), isExact = exact.length > 0;
  if (query === "" || all(":scope > summary :is(h2, data)", file).some((name) => folded(name).includes(query))) {
    return { found: true, isExact, fits: () => true };
  }
  if (isExact) { // the findings on RE10 to RE19 would bury those on RE1
    return { found: true, isExact, fits: (finding) => finding.dataset.number?.toLowerCase() === query || exact.some((hit) => concerns(finding, hit)) };
  }
  /** @param {HTMLElement} finding */
  const holdsQuery = (finding) => all(".where b, .sentence, .excerpt", finding).some((text) => folded(text).includes(query));
  return { found: hits.length > 0, isExact, fits: (finding) => holdsQuery(finding) || hits.some((hit) => concerns(finding, hit)) };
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
