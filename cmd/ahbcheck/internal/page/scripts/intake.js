// Takes in what the user drops, chooses or pastes.
"use strict";

/** @param {(files: Promise<Upload[]>) => void} take */
function listenForFiles(take) {
  for (const button of all("[data-opens]")) button.addEventListener("click", () => one(`#${button.dataset.opens}`).click());
  for (const id of ["#choose-files", "#choose-folder"]) whenChosen(id, (files) => take(Promise.resolve(chosenFiles(files))));
  listenForDrops(take);
  listenForPastes(take);
}

/**
 * @param {string} selector of a file input
 * @param {(files: File[]) => void} take
 */
function whenChosen(selector, take) {
  const input = /** @type {HTMLInputElement} */ (one(selector));
  input.addEventListener("change", () => {
    take([...(input.files ?? [])]);
    input.value = ""; // so that the same file can be chosen again
  });
}

/** @param {(files: Promise<Upload[]>) => void} take */
function listenForDrops(take) {
  /** @param {DragEvent} event */
  const bringsFiles = (event) => event.dataTransfer?.types.includes("Files") ?? false;
  document.addEventListener("dragover", (event) => {
    if (!bringsFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer || !bringsFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    take(droppedFiles([...event.dataTransfer.items]));
  });
}

/** @param {(files: Promise<Upload[]>) => void} take */
function listenForPastes(take) {
  const dialog = /** @type {HTMLDialogElement} */ (one("#paste")), field = /** @type {HTMLTextAreaElement} */ (one("textarea", dialog));
  one("#open-paste").addEventListener("click", () => {
    dialog.showModal();
    field.select();
  });
  dialog.addEventListener("submit", ({ submitter }) => {
    if (submitter?.getAttribute("value") === "check") take(Promise.resolve([pastedMessage(field.value)]));
  });
  document.addEventListener("paste", ({ target, clipboardData }) => {
    if (!clipboardData || (target instanceof Element && target.closest("input, dialog"))) return;
    const files = [...clipboardData.files], text = clipboardData.getData("text/plain");
    if (text.trim() !== "") take(Promise.resolve([pastedMessage(text)]));
    else if (files.length > 0) take(Promise.resolve(chosenFiles(files)));
  });
}

/**
 * A pasted text has no encoding, so it gets the right one wherever it can: ISO 8859-1.
 * @param {string} text
 * @returns {Upload}
 */
function pastedMessage(text) {
  const bytes = /[^\0-\xff]/.test(text) ? text : Uint8Array.from(text, (character) => character.charCodeAt(0));
  return { name: say("pasted"), content: new Blob([bytes]) };
}

/**
 * Like the command, it passes over what a folder hides.
 * @param {File[]} files
 * @returns {Upload[]}
 */
function chosenFiles(files) {
  return files.filter((file) => !file.webkitRelativePath.includes("/.")).map((file) => ({ name: file.webkitRelativePath || file.name, content: file }));
}

/**
 * @param {DataTransferItem[]} items must be asked before the first await, after which they are void
 * @returns {Promise<Upload[]>}
 */
async function droppedFiles(items) {
  const found = items.map((item) => {
    const entry = item.webkitGetAsEntry(), file = item.getAsFile();
    return entry?.isDirectory ? filesBelow(entry) : chosenFiles(file ? [file] : []);
  });
  try {
    return (await Promise.all(found)).flat();
  } catch (cause) {
    throw new Error(say("unreadable"), { cause });
  }
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Upload[]>}
 */
async function filesBelow(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const content = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), content }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader(), found = [];
  for (;;) {
    /** A reader gives only so many at a time. @type {FileSystemEntry[]} */
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found.flat();
    found.push(...await Promise.all(entries.filter(({ name }) => !name.startsWith(".")).map(filesBelow)));
  }
}
