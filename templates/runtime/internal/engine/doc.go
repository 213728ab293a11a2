// Package engine checks messages against the tables and compiled conditions of a generated package.
// What it exports is for generated code alone.
//
// A run has three steps. The matcher gives each segment its place in the MIG and parses its values
// into that place's slots; plain segments take a shortcut, straight from the bytes. The checker
// goes through the slots from the top with the rows of the message's PID. The explainer, which
// only runs for a finding, words the result.
//
// A slot holds one instance at a time. Earlier repeats wait on a shelf and are put back in turn.
// Instances of the streamed group are checked and dropped instead, and what the rest of the
// message needs to know about them is added up in tallies.
package engine
