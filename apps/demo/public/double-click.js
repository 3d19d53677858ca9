// The first click of a double click may change the page, and the second would then press
// whatever has moved under the pointer. Every page of the demo loads this.
addEventListener(
  'click',
  (event) => {
    if (event.detail < 2 || !event.target.closest('a, button')) return
    event.preventDefault()
    event.stopPropagation()
  },
  { capture: true },
)
