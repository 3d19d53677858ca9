export interface Planet {
  id: string
  name: string
  colour: string
  /** At the equator, in kilometres, to the nearest hundred. */
  diameter: number
  /** In Earth days. */
  year: number
  /** The largest ones. */
  moons: string[]
}

export const planets: Planet[] = (
  [
    ['Mercury', '#b5aca2', 4900, 88, []],
    ['Venus', '#e8c98a', 12_100, 225, []],
    ['Earth', '#5b9bd9', 12_800, 365, ['The Moon']],
    ['Mars', '#d9714b', 6800, 687, ['Phobos', 'Deimos']],
    ['Jupiter', '#d8ab7e', 143_000, 4333, ['Ganymede', 'Callisto', 'Io', 'Europa']],
    ['Saturn', '#e5d39c', 120_500, 10_759, ['Titan', 'Rhea', 'Iapetus', 'Dione']],
    ['Uranus', '#9fdbe0', 51_100, 30_687, ['Titania', 'Oberon', 'Umbriel', 'Ariel']],
    ['Neptune', '#6585e8', 49_500, 60_190, ['Triton', 'Proteus']],
  ] as [string, string, number, number, string[]][]
).map(([name, colour, diameter, year, moons]) => {
  return { id: name.toLowerCase(), name, colour, diameter, year, moons }
})
