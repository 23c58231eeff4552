#!/usr/bin/env node
// Runs tinyjs programs on Node, for `soundcheck conform tinyjs`. JavaScript has no checker, and gives a `var`
// statement no value, so only the final variables are reported.
//
//   --server 'node tinyjs-node.js'                         one process, speaking the line protocol
//   --run-cmd 'node tinyjs-node.js {}' --result variables  one process for each program
'use strict';

const fs = require('node:fs');
const vm = require('node:vm');

const literal = (value) => (typeof value === 'string' ? JSON.stringify(value) : String(value));

function finalVariables(program) {
  const context = vm.createContext();
  vm.runInContext(program, context);
  // The context's own object lacks a variable that was declared and never assigned.
  const globals = vm.runInContext('this', context);
  return Object.keys(globals).map((name) => [name, literal(globals[name])]);
}

function answer({ id, program }) {
  try {
    return { id, outcome: 'value', store: Object.fromEntries(finalVariables(program)) };
  } catch (error) {
    return { id, outcome: 'error', error: { message: String(error) } };
  }
}

if (process.argv.length > 2) {
  for (const [name, value] of finalVariables(fs.readFileSync(process.argv[2], 'utf8'))) {
    console.log(`${name} = ${value}`);
  }
} else {
  console.log(JSON.stringify({ protocol: 1, requests: ['run'] }));
  // JSON may hold U+2028 as it is, and some versions of `readline` would end a line there.
  let pending = '';
  process.stdin.setEncoding('utf8').on('data', (chunk) => {
    const lines = (pending + chunk).split('\n');
    pending = lines.pop();
    for (const line of lines) console.log(JSON.stringify(answer(JSON.parse(line))));
  });
}
