import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'

/** Those of the files below `root` that git ignores. Without git, or outside a repository, there are none. */
export function ignoredByGit(root: string, files: string[]): string[] {
  // Git refuses a path in a submodule, so each repository is asked about its own.
  const homes = files.map((file) => repositoryOf(dirname(file), root))
  return [...new Set(homes)].flatMap((home) =>
    ignoredIn(
      home,
      files.filter((_, index) => homes[index] === home)
    )
  )
}

function repositoryOf(folder: string, root: string): string {
  const isTop = folder.length <= root.length || existsSync(join(folder, '.git'))
  return isTop ? folder : repositoryOf(dirname(folder), root)
}

function ignoredIn(folder: string, files: string[]): string[] {
  // A repository's config can name a program as its monitor, which git would start.
  const args = ['-C', folder, '-c', 'core.fsmonitor=', 'check-ignore', '-z', '--stdin']
  const input = files.map((file) => `./${relative(folder, file)}\0`).join('')
  const {stdout} = spawnSync('git', args, {input, encoding: 'utf8', maxBuffer: Infinity, windowsHide: true})
  return stdout
    ? stdout
        .split('\0')
        .slice(0, -1)
        .map((name) => join(folder, name))
    : []
}
