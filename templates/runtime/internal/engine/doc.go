// Package engine checks messages against the tables and compiled conditions of a generated package.
// What it exports is for generated code alone.
//
// A run has three steps. The matcher gives each segment its place in the MIG and stores it, parsed,
// in a tree of reused items. The checker walks that tree from the top with the rows of the
// message's PID. The explainer, which only runs for a finding, words the result.
//
// Instances of the streamed group are checked and dropped one at a time. What the rest of the
// message needs to know about them is added up in tallies.
package engine
