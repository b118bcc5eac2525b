import {type BuildOptions, build} from 'esbuild'
import {dist, pathIn, write} from './files.ts'

/** Bundles modules of dist/. These are copies, so they take as little of the package as they can. */
export async function writeMinified(options: BuildOptions): Promise<void> {
  const {outputFiles} = await build({
    ...options,
    absWorkingDir: dist,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    logLevel: 'silent',
    write: false
  })
  for (const file of outputFiles) write(pathIn(dist, file.path), file.text)
}
