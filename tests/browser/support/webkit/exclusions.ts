// What does not run in WebKit, and why. Everything else under tests/browser does.

/** A test that needs one of these is declared within `needing(…)`, and skipped in WebKit. */
export const WEBKIT_LACKS = {
  navigationApi: 'WebKitGTK has none, so the place of an entry that it adds is unknown',
  heldDepartures: 'the driver stops answering, for a reason not yet found',
  httpCache: 'a driven WebKit has no cache from which to read the first page',
  downloads: 'its browser asks in a dialog where to save a file',
  standardFormEncoding: 'WebKit leaves `~` as it is, where the URL standard escapes it',
  scriptsInNewDocuments: 'WebDriver can add no script to a new document',
  scriptsWhileLoading: 'WebDriver runs no script in a page that is still loading',
  severalTabs: 'the adapter for WebKit sees one tab',
  networkEvents: 'WebDriver tells nothing of the network',
}
