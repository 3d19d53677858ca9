import { html } from './html.js'
import { climbOf, trails } from './trails.js'

function profile({ heights }) {
  const points = heights.map((height, step) => `${step * 40},${100 - height / 7}`).join(' ')
  return html`<svg
    class="profile"
    viewBox="0 0 320 100"
    preserveAspectRatio="none"
    aria-hidden="true"
  >
    <polygon points="0,100 ${points} 320,100" />
  </svg>`
}

const facts = (trail) => html`<p class="facts">${trail.km} km · ${climbOf(trail)} m of climb</p>`

export const home = () => ({
  title: 'Trails',
  content: html`<h1>Three walks from the valley</h1>
    <p class="lead">Point at a trail and its page is fetched before you click.</p>
    <ul class="cards">
      ${trails.map(
        (trail) =>
          html`<li>
            ${profile(trail)}
            <h2><a href="trails/${trail.id}">${trail.name}</a></h2>
            ${facts(trail)}
            <p>${trail.summary}</p>
          </li>`,
      )}
    </ul>
    <p><a href="checklist.pdf">Packing checklist (PDF)</a></p>`,
})

export const trailPage = (trail) => ({
  title: trail.name,
  content: html`<h1>${trail.name}</h1>
    <p class="lead">${trail.summary}</p>
    ${profile(trail)} ${facts(trail)}
    <p><a class="button" href="../reports?trail=${trail.id}">Report on this trail</a></p>`,
})

const report = ({ trail, text, photo }) =>
  html`<li>
    <strong>${trail.name}</strong> ${text}
    ${photo && html`<span class="facts">Attached: ${photo.name}, ${String(photo.size)} bytes</span>`}
  </li>`

export const reportsPage = (reports, { trail: chosen, text, problem }) => ({
  title: 'Reports',
  content: html`<h1>Trail reports</h1>
    <form method="post" action="/site/reports" enctype="multipart/form-data" data-exclusive>
      <label for="trail">Trail</label>
      <select id="trail" name="trail">
        ${trails.map(({ id, name }) =>
          id === chosen
            ? html`<option value="${id}" selected>${name}</option>`
            : html`<option value="${id}">${name}</option>`,
        )}
      </select>
      <label for="text">What did you find?</label>
      <input
        id="text"
        name="text"
        value="${text}"
        aria-invalid="${String(!!problem)}"
        aria-describedby="problem"
      />
      <p id="problem" class="problem">${problem}</p>
      <label for="photo">Photo, if you have one (up to 5 MB)</label>
      <input id="photo" name="photo" type="file" />
      <button>Send report</button>
    </form>
    <h2>Latest</h2>
    ${
      reports.length
        ? html`<ul class="reports">
            ${reports.map(report)}
          </ul>`
        : html`<p>None yet.</p>`
    }`,
})

export const faults = () => ({
  title: 'When things fail',
  content: html`<h1>When things fail</h1>
    <p class="lead">What cannot be swapped in safely is left to the browser.</p>
    <ul class="faults" data-no-prefetch>
      <li>
        <a href="ridge">A redirect</a> shows the page that it leads to, under that page’s URL.
      </li>
      <li>
        <a href="nowhere">A 404</a> and <a href="broken">a 500</a> show the server’s own page.
      </li>
      <li><a href="checklist.pdf">A PDF</a> is opened by the browser.</li>
      <li><a href="dropped">A dropped connection</a> is tried again as a normal page load.</li>
    </ul>`,
})

export const message = (title, text) => ({
  title,
  content: html`<h1>${title}</h1>
    <p class="lead">${text}</p>
    <p><a href="/site/">Back to the trails</a></p>`,
})
