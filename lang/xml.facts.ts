import {tags} from './facts/markup.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'text.xml', suffix: 'xml', scopes: tags},
  rareFiles: `*.fsproj *.vbproj *.vcxproj *.props *.targets *.resx *.nuspec *.wsdl *.kml *.gpx *.storyboard *.xib *.iml
    *.xlf *.xliff *.fxml *.opml`,
  standIn: 'markup',
  sharedEndings: ['ts'],
  modelines: ['nxml']
} satisfies Facts
