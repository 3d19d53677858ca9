import type { NavigateOptions } from '../model/types.js'

/** The props of a link or a form that are options of its navigation. */
export type OptionProps = Omit<NavigateOptions, 'flushSync'>

/** Gives those props, always with the same keys, and the others. */
export function splitOptions<Props extends OptionProps>({
  replace,
  state,
  preventScrollReset,
  relative,
  viewTransition,
  defaultShouldRevalidate,
  ...others
}: Props): [options: OptionProps, others: Omit<Props, keyof OptionProps>] {
  return [
    { replace, state, preventScrollReset, relative, viewTransition, defaultShouldRevalidate },
    others as Omit<Props, keyof OptionProps>,
  ]
}
