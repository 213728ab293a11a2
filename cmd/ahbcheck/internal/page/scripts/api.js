// Talks to the server, by the routes that any other program would use.
"use strict";

/** @typedef {{ name: string, content: Blob }} Upload */

/** The command needs a parameter that it was not given. */
class MissingParameter extends Error {
  /**
   * @param {string} message
   * @param {string} parameter
   */
  constructor(message, parameter) {
    super(message);
    this.parameter = parameter;
  }
}

/**
 * Posts files and facts. It throws an error whose message is meant for the user.
 * @param {string} route
 * @param {{ query?: Record<string, string>, files?: Upload[], facts: Upload[], signal?: AbortSignal }} request
 * @returns {Promise<{ content: Blob, notices: string, replies: string }>} what the command prints, what it has to remark, and its list of replies
 */
async function post(route, { query = {}, files = [], facts, signal }) {
  const mostBytes = Number(say("most-bytes")); // a browser does not show the 413 that comes while it still sends
  if (files.reduce((sum, { content }) => sum + content.size, 0) > mostBytes) throw new Error(say("too-large", mostBytes / 2 ** 20));
  const body = new FormData();
  for (const { name, content } of facts) body.append("facts", content, name);
  for (const { name, content } of files) body.append("file", content, name);
  const parameters = new URLSearchParams({ ...query, lang: document.documentElement.lang });
  let response, content;
  try {
    response = await fetch(`v1/${route}?${parameters}`, { method: "POST", body, signal });
    content = await response.blob();
  } catch (cause) {
    throw new Error(say("unreachable"), { cause });
  }
  if (!response.ok) throw new Error(await refusal(response, content));
  const [notices, replies] = ["Ahbcheck-Notices", "Ahbcheck-Replies"].map((name) => decodeURIComponent(response.headers.get(name) ?? ""));
  if (content.size === 0 && response.headers.get("Ahbcheck-Exit-Code") !== "0") {
    const missing = response.headers.get("Ahbcheck-Missing-Parameter");
    throw missing ? new MissingParameter(notices, missing) : new Error(notices);
  }
  return { content, notices, replies };
}

/**
 * @param {Response} response
 * @param {Blob} content
 * @returns {Promise<string>}
 */
async function refusal(response, content) {
  if (response.headers.get("Content-Type") !== "application/problem+json") return `${response.status} ${response.statusText}`; // a proxy's
  return JSON.parse(await content.text()).detail;
}
