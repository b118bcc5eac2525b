/** Any other tag is the name of its language. */
const tagLanguages: Record<string, string> = {createGlobalStyle: 'css', gql: 'graphql', keyframes: 'css', styled: 'css'}

export const readTemplateTag = (tag: string): string[] => [tagLanguages[tag] ?? tag]
