import type {Style} from './styles.ts'

/**
 * One buffer serves every call, so a token allocates nothing. It has room for a few hundred kilobytes of code.
 * `depth` counts the open elements, and `loans` the calls that are using it, one inside another.
 */
export const buffer = {data: new Int32Array(150_000), length: 0, depth: 0, loans: 0}

/** Adds an entry to the buffer, or to another list of tokens. */
export function append(list: {data: Int32Array; length: number}, style: Style, start: number, end: number): void {
  let {data, length} = list
  if (length + 3 > data.length) {
    data = new Int32Array((length + 3) * 2)
    data.set(list.data)
    list.data = data
  }
  data[length] = style
  data[length + 1] = start
  data[length + 2] = end
  list.length = length + 3
}
