/** Any other tag is the name of its language, or one of Prisma's for raw SQL. */
const tagLanguages: Record<string, string> = {createGlobalStyle: 'css', gql: 'graphql', keyframes: 'css', styled: 'css'}

export const readTemplateTag = (tag: string): string[] => [
  tag.includes('Raw') ? 'sql' : (tagLanguages[tag] ?? tag.toLowerCase())
]
