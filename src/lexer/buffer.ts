/**
 * One buffer serves every call, so a token allocates nothing. It has room for a few hundred kilobytes of code.
 * `depth` counts the open elements, and `loans` the calls that are using it, one inside another.
 */
export const buffer = {data: new Int32Array(150_000), length: 0, depth: 0, loans: 0}
