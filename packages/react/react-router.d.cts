// The dialect's types, for `paths` in a tsconfig.json. As CommonJS, they suit every kind of project.
// @ts-ignore -- Under `module: node16` this cannot be required, but only its types are wanted here.
export * from './dist/react-router/index.js'
