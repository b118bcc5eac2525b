// Generated from lang/*.ts by `npm run generate`. Do not edit.

/** For a language, one whose grammar colours it nearly as well. */
export const standIns: ReadonlyMap<string, string> = new Map([
  ["arduino","cpp"],
  ["c","cpp"],
  ["cpp","c"],
  ["dotenv","ini"],
  ["jsx","javascript"],
  ["less","css"],
  ["markup","xml"],
  ["properties","ini"],
  ["scss","css"],
  ["svelte","markup"],
  ["tsx","typescript"],
  ["typescript","javascript"],
  ["vue","markup"],
  ["xml","markup"],
])
