// The texts of all the sources.
import {collect, type Text} from './collect.ts'
import {openRepository, readSources, type Source} from './repository.ts'

/** A line that two files are unlikely to share by chance. Licences are left out, as they are in comments. */
const isTelling = (line: string): boolean => line.length >= 40 && !/^(?:[/*#;%]|--)/.test(line)

/** Gives the texts of each repository with a use. Linguist took its samples from such repositories, so copies go. */
export function openCorpus(folder: string): (use: Source['use']) => Text[][] {
  const sources = readSources()
  const sourcesFor = (use: Source['use']) => sources.filter((source) => source.use === use)
  const avoided = new Set(sourcesFor('avoid').flatMap((source) => tellingLinesOf(source, folder)))
  const isCopy = ({lines}: Text) => {
    const telling = lines.map((line) => line.trim()).filter(isTelling)
    return telling.filter((line) => avoided.has(line)).length > telling.length / 10
  }
  return (use) => sourcesFor(use).map((source) => collect(source, folder).filter((text) => !isCopy(text)))
}

function tellingLinesOf(source: Source, folder: string): string[] {
  const repository = openRepository(source, folder)
  const texts = repository.read(repository.files.filter(({path}) => path.startsWith('samples/')))
  return texts.flatMap((text) => text.split('\n').map((line) => line.trim())).filter(isTelling)
}
