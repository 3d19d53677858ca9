// Prints the totals of a Vitest JSON report. Fails if a test failed, or was skipped with no reason.
import { readFileSync } from 'node:fs'

const report = readFileSync(process.argv[2], 'utf8')
const files = report ? JSON.parse(report).testResults : []
const tests = files.flatMap((file) => file.assertionResults)

// A file that fails to load has no tests to show for it.
const brokenFiles = files.filter(
  (file) => file.status === 'failed' && !file.assertionResults.some((t) => t.status === 'failed'),
)
const notRun = tests.filter(({ status }) => status !== 'passed' && status !== 'failed')
const unexplained = notRun.filter(({ meta }) => !meta?.skipReason)
for (const { fullName } of unexplained) console.log(`Skipped with no reason: ${fullName}`)

const passed = tests.filter(({ status }) => status === 'passed').length
const skipped = notRun.length - unexplained.length
const failed = tests.length - passed - skipped + brokenFiles.length

console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`)
process.exitCode = passed > 0 && failed === 0 ? 0 : 1
