// Streamdown does not say which block a text belongs to, so a block is known by the text that it begins with.
import type {Palette} from '../../themes/palette.ts'
import {type Block, createBlock} from './block.ts'
import type {HighlightToken} from './types.ts'

const MAX_BLOCKS = 200
const MAX_CHARACTERS = 500_000
/** So many stay whatever their size, or large blocks that grow in turn would push each other out. */
const MIN_BLOCKS = 4

/** Gives the lines of a text in a registered language, and the names that it embeds and that are not registered. */
export type BlockReader = (code: string, name: string) => {tokens: HighlightToken[][]; missing: ReadonlySet<string>}

export function createBlockReader(palette: Palette): BlockReader {
  /** The one that was used last comes last. */
  const blocks = new Set<Block>()
  let characters = 0

  function remove(block: Block): void {
    blocks.delete(block)
    characters -= block.size()
  }

  function keep(block: Block): void {
    blocks.add(block)
    characters += block.size()
    while (blocks.size > (characters > MAX_CHARACTERS ? MIN_BLOCKS : MAX_BLOCKS)) remove(blocks.values().next().value!)
  }

  return (code, name) => {
    let block: Block | undefined
    let reach = -1
    for (const candidate of blocks) {
      const known = candidate.name === name ? candidate.reach(code) : -1
      if (known <= reach) continue
      block = candidate
      reach = known
    }
    if (block) remove(block)
    else {
      block = createBlock(name, palette)
      reach = 0
    }
    const tokens = block.advance(code, reach)
    // With no finished line it would match every text, and bring along the names that this one embeds.
    if (block.size() > 0) keep(block)
    return {tokens, missing: block.missing}
  }
}
