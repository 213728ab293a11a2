// Fetches the replies to a file, saves each, and says what it holds and when it is due.
"use strict";

const mostRefusedNamed = 10;

/** @typedef {Upload & { deadline: Date, accepted: number, refused: number }} Reply */

/**
 * Gives each reply a file of its own under BDEW's name, as it must be sent.
 * @param {Blob} content has a reply on each line
 * @param {string} list is the header Ahbcheck-Replies, whose last line may be cut
 * @returns {Promise<{ listed: Reply[], rest: Blob }>} the rest has those that the header has no room for
 */
async function splitReplies(content, list) {
  const bytes = new Uint8Array(await content.arrayBuffer()), lineFeed = 10, listed = [];
  let start = 0;
  for (const [, name, deadline, accepted, refused] of list.matchAll(/^(.*)\t(.*)\t(\d+)\t(\d+)$/gm)) {
    const end = bytes.indexOf(lineFeed, start), own = content.slice(start, end, "application/octet-stream");
    listed.push({ name, content: own, deadline: new Date(deadline), accepted: Number(accepted), refused: Number(refused) });
    start = end + 1;
  }
  return { listed, rest: content.slice(start) };
}

/**
 * Names the Vorgänge that an APERAK refuses, and the documents that it refuses as a whole.
 * @param {Blob} content has the usual separators, since the server wrote it
 * @returns {Promise<string>}
 */
async function refusedNumbers(content) {
  const text = new TextDecoder("latin1").decode(await content.arrayBuffer());
  const numbers = text.split("'UNH+").filter((message) => message.includes("'BGM+313")).flatMap((message) => {
    const found = message.match(/'RFF\+TN:((?:\?.|[^'])*)/) ?? message.match(/'RFF\+AGO:((?:\?.|[^'])*)/);
    return found ? [found[1].replace(/\?(.)/g, "$1")] : [];
  });
  return numbers.slice(0, mostRefusedNamed).join(", ") + (numbers.length > mostRefusedNamed ? ", …" : "");
}

/**
 * @param {Reply} reply
 * @returns {Promise<HTMLElement>}
 */
async function describeReply({ name, content, deadline, accepted, refused }) {
  const [type] = name.split("_"); // BDEW's name starts with it
  const verdict = type === "CONTRL" ? say(refused > 0 ? "refuses-file" : "accepts-file") : say("answers-parts", accepted, refused);
  const due = deadline.toLocaleString(document.documentElement.lang, { timeZone: "Europe/Berlin", dateStyle: "full", timeStyle: "short" });
  const numbers = await refusedNumbers(content), named = numbers && ` ${say("refused-numbers", numbers)}`;
  const line = element("span", element("b", `${type}: ${verdict}`), `${named} ${say("due", due)} `, element("small", say("replied", name)));
  line.className = refused > 0 ? "reply invalid" : "reply valid";
  return line;
}

/**
 * @param {Upload} upload
 * @param {Element} file its place in the report, which says what came of it
 * @param {string | null} sector is asked for only where the file does not show it
 */
async function downloadReply(upload, file, sector) {
  const output = one("output", file);
  try {
    const { content, notices, replies } = await post("reply", { query: sector ? { sector } : {}, files: [upload], facts: currentFacts() });
    const { listed, rest } = await splitReplies(content, replies), remarks = [];
    for (const reply of listed) download(reply.content, reply.name);
    if (rest.size > 0) {
      const name = `${say("further-replies")}.edi`;
      download(rest, name);
      remarks.push(say("replied-together", name));
    } else if (listed.length === 0) {
      remarks.push(say("no-reply"));
    } else if (file.classList.contains("invalid") && listed.every(({ refused }) => refused === 0)) {
      remarks.push(say("refuses-nothing"));
    }
    output.replaceChildren(...await Promise.all(listed.map(describeReply)), [...remarks, notices].join("\n").trim());
  } catch (error) {
    const text = error instanceof Error ? error.message : String(error);
    const lacksSector = error instanceof MissingParameter && error.parameter === "sector";
    output.textContent = lacksSector ? say("which-sector") : text;
    one(".sectors", file).hidden = !lacksSector;
  }
}
