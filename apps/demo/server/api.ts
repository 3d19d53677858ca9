// The notes' JSON API. It keeps them in memory, so they last until the server stops.
import { setTimeout } from 'node:timers/promises'
import * as z from 'zod'
import { type Note, tags } from '../src/note.js'
import { seedNotes } from './seed.js'

const FORECAST_DELAY = 600
const MAX_BODY_SIZE = 100_000

const noteFields = z.object({
  title: z.string().trim().min(1, 'Give the note a title.').max(80, 'Keep it to 80 characters.'),
  tag: z.enum(tags, 'Choose one of the tags.'),
  // A form sends each line break as two characters, where the user typed one.
  body: z
    .string()
    .overwrite((text) => text.replaceAll('\r\n', '\n'))
    .max(10_000, 'Keep it to 10,000 characters.'),
  starred: z.boolean().optional(),
})
const signInFields = z.object({
  name: z.string().trim().min(1, 'Any name will do.').max(40, 'Keep it to 40 characters.'),
})

/** Unlike `request.json()`, it keeps no more of a body than a note can need. */
async function readJson({ body }: Request): Promise<unknown> {
  const reader = body!.pipeThrough(new TextDecoderStream()).getReader()
  let text = ''
  for (let chunk; !(chunk = await reader.read()).done;) {
    if (text.length <= MAX_BODY_SIZE) text += chunk.value
  }
  return text.length > MAX_BODY_SIZE ? null : JSON.parse(text)
}

function reject({ issues }: z.ZodError): Response {
  const problems = Object.fromEntries(issues.map(({ path, message }) => [path[0], message]))
  return Response.json({ problems }, { status: 422 })
}

// A real app would keep a session id here. This one believes whatever name it is told.
function setUser(name: string): Response {
  const value = new URLSearchParams({ user: name }).toString()
  const cookie = `${value}; Path=/; HttpOnly; SameSite=Lax${name ? '' : '; Max-Age=0'}`
  return Response.json({}, { headers: { 'set-cookie': cookie } })
}

function userOf(request: Request): string | null {
  return new URLSearchParams(request.headers.get('cookie')?.replaceAll('; ', '&')).get('user')
}

/** Makes the handler for `/api/…`, with notes of its own. */
export function createApiHandler(): (request: Request) => Promise<Response> {
  let notes = seedNotes()
  let lastId = notes.length

  return async (request) => {
    const { pathname, searchParams } = new URL(request.url)
    const [, , resource, id] = pathname.split('/')
    const note = notes.find((other) => other.id === id)
    // Another site cannot send JSON without asking first, so this also refuses forged requests.
    const isJson = request.headers.get('content-type') === 'application/json'
    const fields: unknown = isJson ? await readJson(request).catch(() => null) : null

    switch (`${request.method} ${resource}${note ? '/:id' : id ? '/unknown' : ''}`) {
      case 'GET notes': {
        const wanted = (searchParams.get('q') ?? '').trim().toLowerCase()
        const isWanted = ({ title, body }: Note) =>
          `${title} ${body}`.toLowerCase().includes(wanted)
        return Response.json(notes.filter(isWanted))
      }
      case 'POST notes': {
        const { data, error } = noteFields.safeParse(fields)
        if (error) return reject(error)
        notes = [{ starred: false, ...data, id: String(++lastId) }, ...notes]
        return Response.json(notes[0], { status: 201 })
      }
      case 'GET notes/:id':
        return Response.json(note)
      case 'PATCH notes/:id': {
        const { data, error } = noteFields.partial().safeParse(fields)
        return error ? reject(error) : Response.json(Object.assign(note!, data))
      }
      case 'DELETE notes/:id':
        notes = notes.filter((other) => other !== note)
        return Response.json({})
      case 'GET forecast':
        // Slow on purpose: the page that shows it does not wait.
        await setTimeout(FORECAST_DELAY)
        return Response.json('Showers until noon, then clear with a wind from the west.')
      case 'GET session':
        return Response.json(userOf(request))
      case 'POST session': {
        const { data, error } = signInFields.safeParse(fields)
        return error ? reject(error) : setUser(data.name)
      }
      case 'DELETE session':
        return setUser('')
      default:
        return Response.json({}, { status: 404 })
    }
  }
}
