// What does not run in WebKit, and why. Everything else under tests/browser does.

export const EXCLUDED_FILES: Record<string, string> = {
  'tests/browser/davis/flows.test.ts': 'it counts tabs, and the adapter sees one',
}

const EXCLUDED_TESTS: [name: RegExp, reason: string][] = [
  [/following .* > runs nothing/, 'the test reads the Navigation API, which WebKitGTK lacks'],
  [/a hash edited after a Back/, 'without the Navigation API, that entry’s place is unknown'],
  [
    /a submit is pending until the document|a load that never replaces/,
    'the driver stops answering, for a reason not yet found',
  ],
  [/with consent and analytics/, 'a driven WebKit has no cache from which to read the first page'],
  [/\bdownloads: /, 'its browser asks in a dialog where to save a file'],
  [/a GET form, which replaces/, 'WebKit leaves `~` as it is, where the URL standard escapes it'],
  [/hydrating .* keeps the server/, 'WebDriver can add no script to a new document'],
  [/reads a value as it arrives/, 'WebDriver runs no script in a page that is still loading'],
  [/leaves a PDF to the browser/, 'WebDriver tells nothing of the network'],
]

/** The reason why a test is skipped in WebKit, given its full name. */
export const whyNotInWebKit = (fullName: string): string | undefined =>
  EXCLUDED_TESTS.find(([name]) => name.test(fullName))?.[1]
