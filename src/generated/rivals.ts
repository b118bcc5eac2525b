// Generated from lang/*.ts by `npm run generate`. Do not edit.

/** The languages that share an ending, with the usual one first. */
export const rivals: ReadonlyMap<string, string[]> = new Map([
  ["v",["verilog","coq","v"]],
  ["h",["c","cpp","objectivec"]],
  ["asm",["nasm","gas"]],
  ["fs",["fsharp","glsl"]],
  ["d",["d","makefile"]],
  ["m",["objectivec","matlab"]],
  ["s",["gas","nasm"]],
  ["pl",["perl","prolog"]],
  ["sc",["scala","scheme"]],
  ["ts",["typescript","xml"]],
])
