// Colours as `#rrggbb`, which may have two more digits for opacity.

export function channelsOf(color: string): number[] {
  return (color.match(/\w\w/g) as string[]).map((digits) => Number.parseInt(digits, 16))
}

export function hexOf(channels: number[]): string {
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`
}

/** How bright a colour looks, from 0 to 255. */
export function brightnessOf(color: string): number {
  const [red, green, blue] = channelsOf(color)
  return 0.299 * red + 0.587 * green + 0.114 * blue
}

/** The colour that a screen shows for one that lies on a background. `opacity` thins it further. */
export function over(background: string, color: string, opacity = 1): string {
  const [red, green, blue, alpha = 255] = channelsOf(color)
  const share = (alpha / 255) * opacity
  const ground = channelsOf(background)
  return hexOf([red, green, blue].map((value, index) => Math.round(value * share + ground[index] * (1 - share))))
}
