/** Gives numbers from 0 up to 1, the same ones for the same seed. */
export type Random = () => number

export function seeded(seed: number): Random {
  const state = Int32Array.of(seed)
  return () => {
    state[0] += 0x9e3779b9
    let bits = Math.imul(state[0] ^ (state[0] >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
  }
}

export function anyOf<Item>(items: readonly Item[], random: Random): Item {
  return items[Math.floor(random() * items.length)]
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const keyed = items.map((item) => ({item, key: random()}))
  return keyed.sort((a, b) => a.key - b.key).map(({item}) => item)
}

/** Makes a function that draws each item in proportion to its weight. */
export function weighted<Item>(items: readonly Item[], weightOf: (item: Item) => number): (random: Random) => Item {
  let total = 0
  const ends = items.map((item) => (total += weightOf(item)))
  return (random) => {
    const point = random() * total
    let low = 0
    for (let high = ends.length - 1; low < high; ) {
      const middle = (low + high) >> 1
      if (ends[middle] > point) high = middle
      else low = middle + 1
    }
    return items[low]
  }
}
