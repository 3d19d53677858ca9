/** A Vitest reporter that copies why a test was skipped into its `meta`, which the JSON report holds. */
export default class SkipReasons {
  onTestCaseResult(test) {
    const { note } = test.result()
    if (note) test.meta().skipReason = note
  }
}
