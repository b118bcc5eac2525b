import {codeAt} from './codes.ts'

/** A listed word. */
interface Entry {
  spelling: string
  /** The lists that have it. */
  lists: string[]
  /** The number of the next word in its bucket. */
  next: number
}

/**
 * Numbers the listed words of a language from 1. Unlike a `Map`, it finds a word where it stands in the text, with no
 * substring made and only three of its characters hashed.
 */
export interface Dictionary {
  /** The number of each bucket's first word, or 0. */
  buckets: Int32Array
  entries: Entry[]
  lists: Set<string>
  /** The bit in which the two cases of an ASCII letter differ, if case is to be ignored. */
  fold: number
}

const BUCKETS = 1024
const CASE_BIT = 32

export function createDictionary(ignoreCase: boolean | undefined): Dictionary {
  const noWord = {spelling: '', lists: [], next: 0}
  return {buckets: new Int32Array(BUCKETS), entries: [noWord], lists: new Set(), fold: ignoreCase ? CASE_BIT : 0}
}

/** The case of no letter changes it. */
function bucketOf(first: number, middle: number, last: number, length: number): number {
  return ((first << 5) + (middle << 7) + (last & 31) * 11 + length) & (BUCKETS - 1)
}

/** The number of the word between two offsets, or 0 if it is not listed. */
export function lookUp(dictionary: Dictionary, text: string, codes: Uint8Array, start: number, end: number): number {
  const first = dictionary.buckets[bucketOf(codes[start], codes[(start + end) >> 1], codes[end - 1], end - start)]
  return first && search(dictionary, first, text, start, end - start)
}

function search({entries, fold}: Dictionary, word: number, text: string, start: number, length: number): number {
  for (; word !== 0; word = entries[word].next) {
    const {spelling} = entries[word]
    if (spelling.length !== length) continue
    let same = 0
    while (same < length && (spelling.charCodeAt(same) | fold) === (text.charCodeAt(start + same) | fold)) same++
    if (same === length) break
  }
  return word
}

/** Adds the words of a list, which single spaces separate. */
export function addWords(dictionary: Dictionary, list: string): void {
  const {buckets, entries, lists} = dictionary
  if (lists.has(list)) return
  lists.add(list)
  const spellings = list.split(' ')
  for (let index = 0; index < spellings.length; index++) {
    const spelling = spellings[index]
    const {length} = spelling
    const bucket = bucketOf(codeAt(spelling, 0), codeAt(spelling, length >> 1), codeAt(spelling, length - 1), length)
    const known = buckets[bucket] && search(dictionary, buckets[bucket], spelling, 0, length)
    if (!known) buckets[bucket] = entries.push({spelling, lists: [list], next: buckets[bucket]}) - 1
    else if (!entries[known].lists.includes(list)) entries[known].lists.push(list)
  }
}
