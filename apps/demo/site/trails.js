/** Made-up trails. `heights` are in metres, at even steps along the way. */
export const trails = [
  {
    id: 'heron-marsh',
    name: 'Heron Marsh',
    km: 4,
    summary: 'A flat boardwalk through the reeds, with a hide at the far end.',
    heights: [20, 24, 22, 35, 30, 26, 40, 28, 20],
  },
  {
    id: 'old-quarry',
    name: 'Old Quarry Loop',
    km: 9,
    summary: 'Up through the birches to the rim, then down along the cart track.',
    heights: [60, 110, 210, 260, 240, 270, 180, 100, 60],
  },
  {
    id: 'windy-ridge',
    name: 'Windy Ridge',
    km: 17,
    summary: 'A long day over two summits. There is no water after the first hut.',
    heights: [90, 220, 430, 560, 410, 620, 500, 260, 110],
  },
]

/** The metres of ascent. */
export const climbOf = ({ heights }) =>
  heights.reduce(
    (sum, height, index) => sum + Math.max(0, height - (heights[index - 1] ?? height)),
    0,
  )
