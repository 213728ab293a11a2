// Keeps the facts that the user has supplied, for as long as the page is open.
"use strict";

/** The rows of the form that have an answer, with the list that each belongs in. @type {Map<string, { row: HTMLElement, list: string }>} */
const answeredRows = new Map();

/** @type {Upload[]} */
let loadedFacts = [];

/**
 * @param {HTMLElement} row
 * @returns {[fact: string, answer: string][]}
 */
function answersIn(row) {
  const fields = /** @type {(HTMLSelectElement | HTMLInputElement)[]} */ (all("select, input", row));
  return fields.filter((field) => field.value !== "").map((field) => [field.name, field.value]);
}

/** @param {HTMLElement} row whose answer has changed */
function noteAnswer(row) {
  const key = row.dataset.key ?? "";
  if (answersIn(row).length > 0) answeredRows.set(key, { row, list: row.parentElement?.id ?? "" });
  else answeredRows.delete(key);
}

/**
 * Returns the facts as files: the one that was loaded, and after it the answers, which go before it.
 * @returns {Upload[]}
 */
function currentFacts() {
  /** @type {Map<string, Record<string, string>>} */
  const bySubject = new Map();
  for (const { row } of answeredRows.values()) {
    const subject = row.dataset.subject ?? "";
    bySubject.set(subject, { ...bySubject.get(subject), ...Object.fromEntries(answersIn(row)) });
  }
  return [...loadedFacts, { name: say("facts"), content: new Blob([JSON.stringify(Object.fromEntries(bySubject))]) }];
}

/** Puts the answers into a new report, so that nothing is asked twice and a wrong answer can be corrected. */
function showAnswers() {
  const asked = new Map(all(".question").map((row) => [row.dataset.key, row]));
  for (const [key, { row, list }] of answeredRows) {
    const again = asked.get(key);
    one(".waiting", row).textContent = again ? one(".waiting", again).textContent : say("answered");
    row.classList.toggle("live", !again);
    if (again) again.replaceWith(row);
    else one(`#${list}`).append(row);
  }
  const questions = /** @type {HTMLDetailsElement} */ (one("#questions"));
  questions.classList.toggle("live", asked.size === 0);
  one("#code-questions").hidden = all("#other-questions .question").length === 0;
  questions.hidden = asked.size + answeredRows.size === 0;
  // Faults come first, so the form unfolds only where it hides none.
  const isNew = all("#partner-questions .question").some((row) => !answeredRows.has(row.dataset.key ?? ""));
  questions.open = isNew && !document.querySelector(".file.invalid, .file.unchecked");
}

/**
 * Takes the facts files from among some files, and merges them with those that were loaded.
 * @param {Upload[]} uploads
 * @returns {Promise<Upload[]>} the others
 */
async function withoutFacts(uploads) {
  const taken = new Set();
  for (const upload of uploads.filter(({ name }) => /\.(csv|ya?ml)$|(facts|fakten)[^/]*\.json$/i.test(name))) {
    const merged = await post("facts", { facts: [...loadedFacts, upload] }).catch(() => null); // any other is checked as a message
    if (!merged) continue;
    const names = new Set([...loadedFacts.flatMap(({ name }) => name.split(", ")), upload.name]);
    useFacts({ name: [...names].join(", "), content: merged.content });
    taken.add(upload);
  }
  return uploads.filter((upload) => !taken.has(upload));
}

/** @param {Upload} facts */
function useFacts(facts) {
  loadedFacts = [facts];
  one("#facts-name").textContent = facts.name;
}
