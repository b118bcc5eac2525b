import type {Style} from './styles.ts'

/** Adds an entry to a list of tokens, and makes room if it must. */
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
