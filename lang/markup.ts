import {defineLanguage, token} from '../src/grammar/index.ts'
import {codeElement, html, htmlAttributes} from './parts/html.ts'
import {anyTag, attributes, declarations, entity, insideTag, rawText, startTag} from './parts/tags.ts'
import {readScriptType} from './readers/markup.ts'

/** No element is special in XML, so a script holds no JavaScript. */
const xml = defineLanguage({
  name: 'xml',
  aliases: ['atom', 'rss', 'ssml', 'plist', 'wsf', 'xaml', 'xjb', 'xsd', 'xsl', 'xslt'],
  files: ['*.xml', '*.atom', '*.rss', '*.ssml', '*.xsd', '*.xsl', '*.xslt', '*.xaml', '*.plist', '*.csproj'],
  rules: [anyTag(/[:A-Z_a-z\xc0-\uffff]/, attributes), entity, declarations]
})

/** SVG wraps its styles in a CDATA section. XHTML hides the marks in comments, where they stay. */
const cdataMark = token('cdata', /(?<!\* ?)(?:<!\[CDATA\[|]]>)/)

export default defineLanguage({
  name: 'markup',
  aliases: ['atom', 'html', 'mathml', 'rss', 'ssml', 'svg', 'xml', 'htm', 'xhtml'],
  files: ['*.html', '*.htm', '*.xhtml', '*.svg'],
  uses: [xml],
  rules: [
    codeElement('script', htmlAttributes, /type(?=\s*=\s*["']?([^\s"'>]*))/i, readScriptType),
    startTag(/style/i, insideTag(htmlAttributes, rawText('style', 'css', cdataMark))),
    html(htmlAttributes)
  ]
})
