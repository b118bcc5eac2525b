import {rows} from '../../../../src/generated/loaders.ts'

/** For each name and alias of our languages, the module in lang/ that registers it. */
export const moduleNames = new Map<string | undefined, string>()

for (const [list] of rows) {
  const names = list.split(' ')
  for (const name of names) moduleNames.set(name, names[0])
}
