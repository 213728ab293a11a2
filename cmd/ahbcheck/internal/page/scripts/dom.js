// Helpers for all scripts. Text goes into the page only as text nodes, never as markup.
"use strict";

/**
 * Returns the element that a template is known to have.
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {HTMLElement}
 */
function one(selector, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof HTMLElement)) throw new Error(`the page lacks ${selector}`);
  return found;
}

/**
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {HTMLElement[]}
 */
function all(selector, within = document) {
  return [...within.querySelectorAll(selector)].filter((found) => found instanceof HTMLElement);
}

/**
 * @param {string} tag
 * @param {(Node | string)[]} content
 * @returns {HTMLElement}
 */
function element(tag, ...content) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

/**
 * Fills in a phrase that the templates have put into a data attribute, in the page's language.
 * @param {string} name
 * @param {(string | number)[]} values stand for {0}, {1} and so on
 * @returns {string}
 */
function say(name, ...values) {
  const phrase = one(`div[hidden][data-${name}]`).getAttribute(`data-${name}`) ?? "";
  return phrase.replace(/\{(\d)\}/g, (_, index) => values[Number(index)].toLocaleString(document.documentElement.lang));
}

/**
 * Hands the user a file.
 * @param {Blob} content
 * @param {string} name
 */
function download(content, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
