/** The languages of `hastlight/common`. A name may be added, but never removed. */
export const commonLanguages: string[] = `
  arduino bash basic c clike cpp csharp css dart diff docker dotenv go graphql hcl ini java javascript json jsx
  kotlin less lua makefile markdown markup markup-templating objective-cpp objectivec perl php powershell python r
  regex ruby rust sass scala scss shell-session sql svelte swift toml tsx typescript vbnet vue yaml`
  .trim()
  .split(/\s+/)
