// Prints the totals of a Vitest JSON report, and fails unless every test ran and passed.
import { readFileSync } from 'node:fs'

const report = readFileSync(process.argv[2], 'utf8')
const files = report ? JSON.parse(report).testResults : []
const statuses = files.flatMap((file) => file.assertionResults.map((test) => test.status))
const count = (wanted) => statuses.filter((status) => status === wanted).length

// A file that fails to load has no tests to show for it.
const brokenFiles = files.filter(
  (file) => file.status === 'failed' && !file.assertionResults.some((t) => t.status === 'failed'),
)
const passed = count('passed')
const failed = count('failed') + brokenFiles.length
const skipped = statuses.length - passed - count('failed')

console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`)
process.exitCode = passed > 0 && failed + skipped === 0 ? 0 : 1
