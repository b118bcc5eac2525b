import {codeAt} from '../codes.ts'
import {BUCKETS} from '../constants.ts'
import {anything, type Characters} from './characters.ts'

/** A listed word. */
export interface Entry {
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
  listed: Entry[]
  /** The bit in which the two cases of an ASCII letter differ, if case is to be ignored. */
  fold: number
}

function bucketOf(first: number, middle: number, last: number, length: number): number {
  return ((first << 5) + (middle << 7) + (last & 31) * 11 + length) & (BUCKETS - 1)
}

/** The number of the word between two offsets, or 0 if it is not listed. */
export function lookUp(dictionary: Dictionary, text: string, codes: Uint8Array, start: number, end: number): number {
  const first = dictionary.buckets[bucketOf(codes[start], codes[(start + end) >> 1], codes[end - 1], end - start)]
  return first && search(dictionary, first, text, start, end - start)
}

function search({listed, fold}: Dictionary, word: number, text: string, start: number, length: number): number {
  for (; word !== 0; word = listed[word].next) {
    const {spelling} = listed[word]
    if (spelling.length !== length) continue
    let same = 0
    while (same < length && (spelling.charCodeAt(same) | fold) === (text.charCodeAt(start + same) | fold)) same++
    if (same === length) break
  }
  return word
}

/** Adds the words of a list, which blanks separate, and gives the characters that they start with. */
export function addWords(dictionary: Dictionary, list: string): Characters {
  const {buckets, listed} = dictionary
  let starts = ''
  for (const spelling of list.match(/\S+/g) ?? []) {
    const {length} = spelling
    const first = codeAt(spelling, 0)
    const bucket = bucketOf(first, codeAt(spelling, length >> 1), codeAt(spelling, length - 1), length)
    const known = search(dictionary, buckets[bucket], spelling, 0, length)
    const lists = known ? listed[known].lists : [list]
    if (!known) buckets[bucket] = listed.push({spelling, lists, next: buckets[bucket]}) - 1
    else if (!lists.includes(list)) lists.push(list)
    starts += anything[first] + anything[first ^ dictionary.fold]
  }
  return starts
}
