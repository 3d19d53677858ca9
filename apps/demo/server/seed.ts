import type { Note } from '../src/note.js'

type Written = [title: string, tag: Note['tag'], body: string]

// prettier-ignore
const written: Written[] = [
  ['Packing list', 'gear', 'Tent, quilt, stove and a pot that holds a litre.\n\nTwo pairs of socks for walking, and a third that never leaves the dry bag. The book stays at home this time.'],
  ['One-pot lentils', 'food', 'Soak a cup of red lentils in the bottle from lunchtime on. Boil for five minutes with dried tomato and cumin, then let the pot stand inside a hat.'],
  ['The ridge in fog', 'route', 'From the second cairn, hold 040° for twenty minutes. The path that looks right drops into the wrong valley.'],
  ['Birds so far', 'nature', 'Golden plover, dipper, two ravens that followed us for an hour, and something small and brown that would not sit still.'],
  ['Ferry times', 'route', 'The boat leaves at 09:15 and 16:40, but only if the flag on the jetty is raised. Raise it yourself. Cash only.'],
  ['Mending a boot', 'gear', 'Dental floss and a sail needle have held the sole for 90 km. Dry the leather first, and stitch through the old holes.'],
  ['Cloudberries', 'nature', 'Ripe when they turn from red to amber, which is the wrong way round. The best patch is on the bog north of the hut.'],
  ['Coffee without a filter', 'food', 'Bring it to the boil, take it off, and add a splash of cold water to sink the grounds. Pour slowly and leave the last mouthful.'],
  ['Crossing the river', 'route', 'Go early, before the snow starts to melt. The widest place is the shallowest. Undo the hip belt and face upstream.'],
]

const places = [
  'Heron Lake',
  'the old mine',
  'Windy Gap',
  'the birch wood',
  'Long Tarn',
  'the pass',
]
const weather = [
  'Clear and cold, with frost on the tent.',
  'Rain until noon, then a double rainbow.',
  'A headwind all day, so no mosquitoes.',
  'Low cloud. We walked by the compass.',
  'Warm enough for a swim at lunch.',
]

/** A logbook, which makes the list long enough to scroll. */
const logbook = Array.from({ length: 60 }, (_, index): Written => {
  const day = 60 - index
  const distance = 12 + ((day * 7) % 17)
  return [`Day ${day}: to ${places[day % 6]}`, 'log', `${distance} km. ${weather[day % 5]}`]
})

/** The notes that a new server starts with, newest first. */
export function seedNotes(): Note[] {
  return [...written, ...logbook].map(([title, tag, body], index) => ({
    id: String(index + 1),
    title,
    tag,
    body,
    starred: index === 0 || index === 2,
  }))
}
