// Runs the server's page: sends the files, shows the report, and does what its buttons ask.
"use strict";

/** All that the user brought, and those of them that the report is about. @type {{ brought: Upload[], shown: Upload[] }} */
const files = { brought: [], shown: [] };

let running = new AbortController();

/**
 * Runs a job, and says so if it fails.
 * @param {() => Promise<void>} job
 */
async function attempt(job) {
  one("#failure").textContent = "";
  try {
    await job();
  } catch (error) {
    one("#failure").textContent = error instanceof Error ? error.message : String(error);
    one("#failure").scrollIntoView({ block: "nearest" });
  }
}

/** @returns {string} */
function chosenRole() {
  return /** @type {HTMLSelectElement} */ (one("#role")).value;
}

/**
 * Has files checked and shows their report. A check that is still running gives way.
 * @param {Upload[]} uploads
 * @param {Partial<Choice>} choice
 */
async function check(uploads, choice) {
  running.abort();
  const { signal } = (running = new AbortController());
  showProgress(say("checking", uploads.length));
  try {
    const { content } = await post("validate", { query: { format: "html", role: chosenRole() }, files: uploads, facts: currentFacts(), signal });
    const report = new DOMParser().parseFromString(await content.text(), "text/html");
    if (signal.aborted) return;
    files.shown = uploads;
    showReport(report, choice);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    if (!signal.aborted) showProgress("");
  }
}

/** @param {string} text */
function showProgress(text) {
  one("#progress").textContent = text;
  one("#report").ariaBusy = String(text !== "");
}

/**
 * @param {Document} report
 * @param {Partial<Choice>} choice
 */
function showReport(report, choice) {
  one("#report").replaceWith(one("#report", report));
  one("#back").hidden = files.shown === files.brought;
  document.title = report.title;
  history.replaceState(null, "", location.search || location.pathname);
  startReport(choice);
  showAnswers();
  one("#report h1").focus({ preventScroll: true });
  scrollTo(0, 0);
}

async function checkAgain() {
  if (files.shown.length > 0) await check(files.shown, currentChoice());
}

/** Checks again, and says what the answers have changed. If that is nothing, the form stays open. */
async function checkAnswers() {
  const state = () => ({ totals: one(".totals"), undecided: Number(one("#questions").dataset.undecided) });
  const before = state();
  await checkAgain();
  const after = state(), isSame = after.totals.textContent === before.totals.textContent;
  if (after.totals === before.totals) return; // another check has taken its place
  one("#rechecked").textContent = isSame ? say("unchanged") : say("changed", before.undecided, after.undecided);
  if (isSame) one("#questions").toggleAttribute("open", true);
}

/** @param {HTMLElement} button in a report */
async function act(button) {
  const file = button.closest(".file"), upload = files.shown[Number(file?.getAttribute("data-index"))];
  switch (button.dataset.action) {
    case "reply":
      return downloadReply(upload, /** @type {Element} */ (file), button.getAttribute("value"));
    case "alone":
      return check([upload], currentChoice());
    case "save-facts":
      return download((await post("facts", { facts: currentFacts() })).content, `${say("facts")}.csv`);
  }
}

listenForFiles((found) => attempt(async () => {
  const uploads = (await found).sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  if (uploads.length === 0) throw new Error(say("no-files"));
  const messages = await withoutFacts(uploads);
  await (messages.length > 0 ? check((files.brought = messages), {}) : checkAgain());
}));

whenChosen("#choose-facts", ([file]) => attempt(async () => {
  const { content } = await post("facts", { facts: [{ name: file.name, content: file }] }); // refuses a faulty file at once
  useFacts({ name: file.name, content });
  await checkAgain();
}));

one("#role").addEventListener("change", () => attempt(checkAgain));
one("#back button").addEventListener("click", () => attempt(() => check(files.brought, currentChoice())));

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.action) attempt(() => act(target));
});
document.addEventListener("change", ({ target }) => {
  const row = target instanceof Element && target.closest(".question");
  if (row instanceof HTMLElement) noteAnswer(row);
});
document.addEventListener("submit", (event) => {
  if (!(event.target instanceof Element && event.target.closest("#questions"))) return;
  event.preventDefault();
  attempt(checkAnswers);
});
