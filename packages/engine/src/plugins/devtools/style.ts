export const STYLE = `
:host {
  all: initial; position: fixed; inset: auto 0 0; z-index: 2147483647; pointer-events: none;
  color-scheme: light dark; font: 13px/1.5 system-ui, sans-serif; color: var(--text);
  --text: #1c2128; --dim: #57606a; --ground: #fff; --raised: #f2f4f7; --line: #d0d7de; --accent: #0757ba;
  --good: #146c2e; --warn: #8a5300; --bad: #b3202c;
  --request: #8792a0; --guard: #8a5300; --loader: #0757ba; --handler: #146c2e; --after: #57606a; --render: #7a3ec8;
}
@media (prefers-color-scheme: dark) {
  :host {
    --text: #e6edf3; --dim: #a2adb9; --ground: #14181e; --raised: #212730; --line: #39424e; --accent: #7cb8ff;
    --good: #6fdd8b; --warn: #f0b849; --bad: #ff9089;
    --request: #6b7685; --guard: #f0b849; --loader: #7cb8ff; --handler: #6fdd8b; --after: #a2adb9; --render: #cfa8ff;
  }
}
* { box-sizing: border-box }
[hidden] { display: none !important }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
button, input { font: inherit; color: inherit }
button { padding: 4px 12px; border: 1px solid var(--line); border-radius: 6px; background: var(--raised); cursor: pointer }
code { font: 12px/1.5 ui-monospace, monospace; overflow-wrap: anywhere }
small, .note, .name, caption { color: var(--dim) }
.toggle { position: absolute; right: 12px; bottom: 12px; pointer-events: auto; border-radius: 16px; font-weight: 600; box-shadow: 0 1px 6px #0004 }
section { display: flex; flex-direction: column; height: min(46vh, 440px); pointer-events: auto; background: var(--ground); border-top: 1px solid var(--line); box-shadow: 0 -2px 12px #0002 }
header { display: flex; flex-wrap: wrap; gap: 0 14px; align-items: center; padding: 0 8px; background: var(--raised); border-bottom: 1px solid var(--line) }
header button { border: 0; border-radius: 0; padding: 8px 12px }
header label { display: flex; gap: 5px; align-items: center }
[role=tablist] { margin-right: auto }
[aria-selected=true] { color: var(--accent); font-weight: 600; box-shadow: inset 0 -2px var(--accent) }
[role=tabpanel] { flex: 1; overflow: auto; padding: 10px 16px }
.lookup { display: flex; gap: 10px; align-items: center }
.lookup input { flex: 1; max-width: 420px; min-width: 0; padding: 4px 8px; border: 1px solid var(--dim); border-radius: 6px; background: none }
.found { margin: 6px 0 10px; padding-bottom: 6px; border-bottom: 1px solid var(--line) }
ul { margin: 0; padding: 0; list-style: none }
ul ul { margin-left: 14px; padding-left: 8px; border-left: 1px solid var(--line) }
.route { display: flex; flex-wrap: wrap; gap: 0 8px; align-items: baseline; padding: 2px 6px; border-radius: 4px }
[aria-current] { background: var(--raised) }
[aria-current] code, .head code { font-weight: 700 }
.method { min-width: 44px; font-size: 11px; font-weight: 600; color: var(--dim) }
.tag { padding: 0 6px; border: 1px solid; border-radius: 9px; font-size: 11px; font-weight: 400; white-space: nowrap; color: var(--dim) }
.good { color: var(--good) } .warn { color: var(--warn) } .bad { color: var(--bad) }
.note { margin: 4px 0 }
.story { width: 100%; table-layout: fixed; border-collapse: collapse; margin-bottom: 10px }
caption { padding: 2px 0; border-bottom: 1px solid var(--line); font-size: 12px; text-align: left }
th { width: 42%; padding: 1px 8px 1px 0; font-weight: 400; text-align: left }
th > * { margin-right: 8px } th small { display: block }
.kind { display: inline-block; width: 52px; margin-left: 12px; font-size: 11px; font-weight: 600; color: var(--own) }
.track div { position: relative; height: 10px; margin-right: 3px }
.bar { position: absolute; height: 100%; min-width: 3px; border-radius: 2px; background: var(--own); forced-color-adjust: none }
.running { opacity: .55 }
.request { --own: var(--request) } .guard { --own: var(--guard) } .loader { --own: var(--loader) }
.handler { --own: var(--handler) } .after { --own: var(--after) } .render { --own: var(--render) }
.time { width: 68px; text-align: right; color: var(--dim); font-variant-numeric: tabular-nums }
@media print { :host { display: none } }
`
