// Narrows a report to what the filters say, by hiding the rest.
"use strict";

/** @typedef {Record<"search" | "verdict" | "severity" | "partner" | "receiver" | "type" | "rule", string>} Choice */

/** What a filter has unfolded, and folds again without it. @type {WeakSet<HTMLElement>} */
const openedByFilter = new WeakSet();

/**
 * @param {keyof Choice} name
 * @returns {HTMLInputElement | HTMLSelectElement}
 */
function filterField(name) {
  return /** @type {HTMLInputElement | HTMLSelectElement} */ (one(`#filters [name=${name}]`));
}

/** @returns {Choice} */
function currentChoice() {
  return /** @type {Choice} */ (Object.fromEntries(new FormData(/** @type {HTMLFormElement} */ (one("#filters")))));
}

/**
 * Offers in each filter what the report holds.
 * @param {Partial<Choice>} choice is kept as far as it still can be
 */
function fillFilters(choice) {
  /** @param {HTMLElement} holder */
  const badge = (holder) => one(".badge", holder).textContent ?? "";
  /** @param {HTMLElement} data @returns {[string, string]} */
  const named = (data) => [data.getAttribute("value") ?? "", data.textContent ?? ""];
  /** Of two labels for one value the longer comes last, and counts. @param {[string, string][]} options */
  const sorted = (options) => options.sort((a, b) => a[0].localeCompare(b[0]) || a[1].length - b[1].length);
  const findings = all(".finding");
  offer("verdict", all(".file").map((file) => [file.dataset.verdict ?? "", badge(file)]));
  offer("severity", findings.map((finding) => [finding.dataset.severity ?? "", badge(finding)]));
  offer("partner", sorted(all("data.partner").map(named)));
  offer("receiver", sorted(all("data.receiver").map(named)));
  offer("type", sorted(all("data.type").map(named)));
  offer("rule", sorted(findings.map((finding) => [finding.dataset.rule ?? "", ruleLabel(finding)])));
  for (const [name, value] of Object.entries(choice)) {
    const field = filterField(/** @type {keyof Choice} */ (name));
    if (field instanceof HTMLInputElement || [...field.options].some((option) => option.value === value)) field.value = value;
  }
}

/**
 * A rule's name tells a clerk little, so the start of a sentence goes with it.
 * @param {HTMLElement} finding
 * @returns {string}
 */
function ruleLabel(finding) {
  const sentence = one(".sentence", finding).textContent ?? "";
  return `${finding.dataset.rule} – ${sentence.length > 60 ? `${sentence.slice(0, 60)}…` : sentence}`;
}

/**
 * @param {keyof Choice} name
 * @param {[value: string, label: string][]} options
 */
function offer(name, options) {
  const distinct = [...new Map(options)].map(([value, label]) => new Option(label, value));
  filterField(name).replaceChildren(new Option(say("all"), ""), ...distinct);
}

function applyFilters() {
  const choice = currentChoice(), files = all(".file");
  const exact = new Set(files.filter((file) => filterFile(file, choice)).map((file) => `#${file.id}`));
  putFirst(one(".content"), ".file, #clean", (file) => exact.has(`#${file.id}`));
  putFirst(one("#files ul"), "li", (entry) => exact.has(one("a", entry).getAttribute("href") ?? ""));
  const shown = files.filter((file) => !file.hidden).length;
  const chosen = describeChoice(choice);
  one("#report").classList.toggle("filtered", chosen !== "");
  one("#selection").textContent = chosen && say("chosen", chosen, shown, files.length);
  one("#filters [type=reset]").hidden = chosen === "";
  one("#nothing").hidden = shown > 0;
  hideWhatLeadsNowhere();
}

/**
 * @param {HTMLElement} file
 * @param {Choice} choice
 * @returns {boolean} whether it holds the very number that was looked for
 */
function filterFile(file, { search, verdict, severity, partner, receiver, type, rule }) {
  /** @param {string} kind @param {string} value */
  const has = (kind, value) => !value || all(`:scope > summary data.${kind}`, file).some((data) => data.getAttribute("value") === value);
  const query = search.trim().toLowerCase(), { found, isExact, fits } = searchFile(file, query);
  const findings = all(".finding", file);
  for (const finding of findings) {
    finding.hidden = !((!severity || finding.dataset.severity === severity) && (!rule || finding.dataset.rule === rule) && fits(finding));
  }
  const others = findings.filter((finding) => finding.hidden).length;
  const hasContent = others < findings.length || (found && !severity && !rule);
  file.hidden = !(hasContent && (!verdict || file.dataset.verdict === verdict) && has("partner", partner) && has("receiver", receiver) && has("type", type));
  Object.assign(one(".others", file), { hidden: others === 0, textContent: others > 0 ? say("others", others) : "" });

  const looksInside = !file.hidden && Boolean(query || severity || rule);
  unfold(file, looksInside);
  for (const points of all(".open-points", file)) {
    points.hidden = !points.querySelector(".finding:not([hidden])");
    unfold(points, looksInside && !file.querySelector(":scope > ol > :not([hidden])"));
  }
  return isExact;
}

/** The entries of each list, in the report's own order. @type {WeakMap<HTMLElement, HTMLElement[]>} */
const ownOrders = new WeakMap();

/**
 * Moves some entries of a list before the others, which get their own order back.
 * @param {HTMLElement} list
 * @param {string} selector of its entries
 * @param {(entry: HTMLElement) => boolean} isFirst
 */
function putFirst(list, selector, isFirst) {
  const current = all(selector, list), own = ownOrders.get(list) ?? current, end = current.at(-1)?.nextSibling ?? null;
  ownOrders.set(list, own);
  const wanted = [...own.filter(isFirst), ...own.filter((entry) => !isFirst(entry))];
  if (wanted.some((entry, i) => entry !== current[i])) wanted.forEach((entry) => list.insertBefore(entry, end));
}

/**
 * @param {HTMLElement} fold a details element
 * @param {boolean} isWanted
 */
function unfold(fold, isWanted) {
  if (isWanted && !fold.hasAttribute("open")) {
    fold.toggleAttribute("open", true);
    openedByFilter.add(fold);
  } else if (!isWanted && openedByFilter.delete(fold)) {
    fold.toggleAttribute("open", false);
  }
}

/** Hides the entries of the lists of files and rules whose targets are hidden. */
function hideWhatLeadsNowhere() {
  for (const heading of all("#clean")) heading.hidden = !document.querySelector("#clean ~ .file:not([hidden])");
  for (const link of all("#files a, .fault a")) {
    const target = document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
    /** @type {HTMLElement} */ (link.parentElement).hidden = !target || target.closest("[hidden]") !== null;
  }
  for (const fault of all(".fault")) fault.hidden = !fault.querySelector("li:not([hidden])");
  for (const rule of all(".rule:has(.fault)")) rule.hidden = !rule.querySelector(".fault:not([hidden])");
}

/**
 * Names the filters that are set, for the screen and for paper.
 * @param {Choice} choice
 * @returns {string}
 */
function describeChoice(choice) {
  return Object.entries(choice).filter(([, value]) => value.trim() !== "").map(([name, value]) => {
    const field = filterField(/** @type {keyof Choice} */ (name));
    const text = field instanceof HTMLSelectElement && name !== "rule" ? field.selectedOptions[0].text : value;
    return `${field.parentElement?.firstChild?.textContent?.trim()}: ${text}`;
  }).join(", ");
}
