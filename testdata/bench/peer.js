// @ts-check
// Splits a file into segments with the npm package edifact: node peer.js FOLDER_WITH_NODE_MODULES FILE
"use strict";

const fs = require("node:fs");
const path = require("node:path");

/**
 * @param {string} folder
 * @param {string} file
 * @returns {number}
 */
function countSegments(folder, file) {
  const { Parser } = require(path.join(folder, "node_modules", "edifact"));
  const parser = new Parser();
  let segments = 0;
  parser.on("closesegment", () => segments++);
  parser.encoding("UNOC");
  parser.write(fs.readFileSync(file, "latin1"));
  parser.end();
  return segments;
}

process.exitCode = countSegments(process.argv[2], process.argv[3]) > 0 ? 0 : 1;
