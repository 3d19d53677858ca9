import SwupHeadPlugin from '@swup/head-plugin'
import Swup from 'swup'

window.swup = new Swup({
  containers: ['#app'],
  animationSelector: false,
  plugins: [new SwupHeadPlugin()],
})
