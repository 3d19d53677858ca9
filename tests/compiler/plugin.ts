import { transformAsync } from '@babel/core'
import compiler from 'babel-plugin-react-compiler'
import type { Plugin } from 'vite'

/** Builds the components of the React tests with React Compiler. */
export function reactCompiler(): Plugin {
  return {
    name: 'react-compiler',
    enforce: 'pre',
    async transform(source, filename) {
      if (!/\/test\/.*\.tsx$/.test(filename)) return undefined
      const { code, map } = await transformAsync(source, {
        filename,
        babelrc: false,
        configFile: false,
        sourceMaps: true,
        parserOpts: { plugins: ['jsx', 'typescript'] },
        plugins: [compiler],
      })
      return { code, map }
    },
  }
}
